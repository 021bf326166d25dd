//! From what the user asked for to the model, with the mappings laid over it.

use std::sync::Arc;

use crate::base::input::Journal;
use crate::describing::mappings;
use crate::reading::model::Model;
use crate::{Inputs, Result};

/// The model that every format writes from.
pub(crate) fn model(inputs: &Inputs, journal: &Arc<Journal>) -> Result<Model> {
    let mut model = Model::open(inputs, journal)?;
    model.require_wanted_namespace()?;
    mappings::apply(&inputs.mappings, &mut model)?;
    Ok(model)
}
