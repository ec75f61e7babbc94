/// A template in which one character stands for any text and another for any one character.
/// Blanks at either end of the template or of the text do not count.
#[derive(Clone, Copy, Debug)]
#[doc(alias = "matchw", alias = "matchi")]
pub struct Wildcard<'a> {
    template: &'a str,
    any_text: char,
    any_character: char,
    ignore_case: bool,
}

impl<'a> Wildcard<'a> {
    /// A case-sensitive template with SPICE's usual wildcards, `*` and `%`.
    pub fn new(template: &'a str) -> Self {
        let template = template.trim_matches(' ');
        Self { template, any_text: '*', any_character: '%', ignore_case: false }
    }

    /// Uses other characters in place of `*` and `%`.
    #[must_use]
    pub fn wildcards(self, any_text: char, any_character: char) -> Self {
        Self { any_text, any_character, ..self }
    }

    /// Lets ASCII letters match in either case.
    #[must_use]
    pub fn ignoring_case(self) -> Self {
        Self { ignore_case: true, ..self }
    }

    /// Whether the template can expand to `text`.
    pub fn matches(&self, text: &str) -> bool {
        let (mut template, mut text) = (self.template.chars(), text.trim_matches(' ').chars());
        // Only the latest `*` ever needs to take more text, so there is no deeper backtracking.
        let mut retry = None;
        loop {
            let wanted = template.next();
            if wanted == Some(self.any_text) {
                retry = Some((template.clone(), text.clone()));
                continue;
            }
            match (wanted, text.next()) {
                (None, None) => return true,
                (Some(wanted), Some(found)) if self.accepts(wanted, found) => {}
                _ => {
                    let Some((after_star, taken)) = &mut retry else { return false };
                    if taken.next().is_none() {
                        return false;
                    }
                    (template, text) = (after_star.clone(), taken.clone());
                }
            }
        }
    }

    fn accepts(&self, wanted: char, found: char) -> bool {
        wanted == found
            || wanted == self.any_character
            || (self.ignore_case && wanted.eq_ignore_ascii_case(&found))
    }
}
