//! TQ: rules for T-SQL alone.

mod empty_batch;
mod prefer_as_alias;
mod procedure_begin_end;
mod sp_prefix;

use crate::Rule;

pub(crate) static RULES: &[&Rule] =
    &[&sp_prefix::RULE, &procedure_begin_end::RULE, &empty_batch::RULE, &prefer_as_alias::RULE];
