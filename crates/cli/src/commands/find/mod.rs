//! `caraway find`.

mod progress;
mod relation;
mod saved;
mod scope;

use caraway::gf::Distance;

use relation::RelationOptions;
pub(super) use scope::print_window;
use scope::{Scope, Unit};

use super::sight::Sight;
use crate::Context;
use crate::failure::Result;
use crate::output::Column;

/// Search for the times at which something is so
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  caraway find distance MOON --observer EARTH --from 2027-01-01 --to 2028-01-01 --local-min"
)]
pub(crate) struct Find {
    #[command(subcommand)]
    quantity: Quantity,
}

#[derive(clap::Subcommand)]
enum Quantity {
    /// The distance from an observer to a target
    #[command(
        after_help = "Example:\n  caraway find distance MOON --observer EARTH --from 2027-01-01 --to 2028-01-01 --below 360000"
    )]
    Distance {
        #[command(flatten)]
        sight: Sight,
        #[command(flatten)]
        scope: Scope,
        #[command(flatten)]
        relation: RelationOptions,
    },
}

impl Find {
    pub(super) fn run(self, context: &Context) -> Result {
        let kernels = context.kernels.load()?;
        let output = (&kernels, context.format);
        match self.quantity {
            Quantity::Distance { sight, scope, relation } => {
                let unit = Unit(Column::number("distance_km", 3), 1.0);
                scope.find(output, &Distance::of(&sight.trajectory(&kernels)?), &relation, unit)
            }
        }
    }
}
