//! From what the user asked for to the model, with the mappings laid over it.

use std::sync::Arc;

use crate::base::input::Journal;
use crate::jobs::mdc;
use crate::reading::model::Model;
use crate::{Assemblies, Inputs, Result};

/// The model that every format writes from.
pub(crate) fn model(inputs: &Inputs, journal: &Arc<Journal>) -> Result<Model> {
    let mut model = Model::open(inputs, journal)?;
    model.require_wanted_namespace()?;
    mdc::apply(&inputs.mappings, &mut model)?;
    Ok(model)
}

impl Assemblies {
    /// Opens the inputs. Their references are opened only when something needs them.
    pub fn open(inputs: &Inputs) -> Result<Self> {
        Ok(Self::new(model(inputs, &Arc::default())?))
    }
}
