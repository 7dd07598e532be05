//! Programs that compile, and what they do.

mod conformance;
