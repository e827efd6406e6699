//! Scopes: what each query selects from and what each name refers to.
