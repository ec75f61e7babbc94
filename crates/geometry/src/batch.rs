//! Batch forms of single calls.

use caraway_error::Result;
use caraway_kernel_set::in_batches;

/// An answer takes about a microsecond.
const ANSWERS_PER_TASK: usize = 64;

/// `answer` for each input, on several threads if there are many.
pub(crate) fn each<I: Copy + Sync, O: Clone + Send + Sync>(
    inputs: &[I],
    answer: impl Fn(I) -> Result<O> + Sync,
) -> Result<Vec<O>> {
    let answers = each_if_any(inputs, |input| answer(input).map(Some))?;
    Ok(answers.into_iter().flatten().collect())
}

/// [`each`] for questions that may have no answer.
pub(crate) fn each_if_any<I: Copy + Sync, O: Clone + Send + Sync>(
    inputs: &[I],
    answer: impl Fn(I) -> Result<Option<O>> + Sync,
) -> Result<Vec<Option<O>>> {
    in_batches(inputs, ANSWERS_PER_TASK, None, |inputs, outputs| {
        for (&input, output) in inputs.iter().zip(outputs) {
            *output = answer(input)?;
        }
        Ok(())
    })
}
