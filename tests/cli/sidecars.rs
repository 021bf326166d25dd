//! `generate` and `uids`.
