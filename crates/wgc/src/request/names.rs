//! Catching a misspelt parameter, which would otherwise quietly take its default.

use caraway::Result;
use serde_json::{Map, Value};

use super::invalid;

const PARAMETERS: &str = "\
    aberrationCorrection adjustmentValue altitude angleType angularUnits \
    angularVelocityRepresentation angularVelocityUnits antiVectorFlag axis1 axis2 axis3 azccwFlag \
    azimuth calculationType centerBody colatitude computationMethod condition coordinate \
    coordinateRepresentation coordinateSystem correctionLocus declination direction direction1 \
    direction2 directionFrame directionFrameAxis directionInstrument directionObject directionType \
    directionVectorAz directionVectorDec directionVectorEl directionVectorRA directionVectorType \
    directionVectorX directionVectorY directionVectorZ dxdt dydt dzdt elevation elplszFlag epoch \
    frame1 frame2 frameLocus gmType gmValue illuminator instrument intervalAdjustment \
    intervalAdjustmentAmount intervalAdjustmentAmountUnits intervalAdjustmentUnits \
    intervalFiltering intervalFilteringThreshold intervalFilteringThresholdUnits intervals kernels \
    latitude longitude observer observerLocation observerType offSurfaceFlag orbitingBody \
    orientationRepresentation outputDurationUnits outputSclkId outputTimeCustomFormat \
    outputTimeFormat outputTimeSystem radius range referenceFrame referenceValue \
    relationalCondition rightAscension sclkId shape shape1 shape2 shouldComplementWindow specType \
    stateRepresentation subPointType target target1 target2 targetFrame targetLocation targetType \
    timeFormat timeLocation times timeStep timeStepUnits timeSystem upperLimit vectorAbCorr \
    vectorMagnitude x y z";

/// Names that resemble no parameter pass, since clients add their own.
pub(super) fn refuse_misspellings(parameters: &Map<String, Value>) -> Result<()> {
    for (given, value) in parameters {
        if !PARAMETERS.split(' ').any(|known| known == given) {
            if let Some(meant) = nearest(given) {
                return Err(invalid(format!("'{given}' is not a parameter; use '{meant}'")));
            }
        } else if let Value::Object(inner) = value {
            refuse_misspellings(inner)?;
        }
    }
    Ok(())
}

fn nearest(given: &str) -> Option<&'static str> {
    let given = given.to_ascii_lowercase().replace(['_', '-', ' '], "");
    let slips_allowed = (given.len() / 6).min(2);
    let alike = PARAMETERS.split(' ').filter(|known| known.len().abs_diff(given.len()) <= 2);
    let slips = |known: &str| strsim::osa_distance(&given, &known.to_ascii_lowercase());
    let (slips, known) = alike.map(|known| (slips(known), known)).min()?;
    (slips <= slips_allowed).then_some(known)
}
