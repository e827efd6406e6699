//! The typed options, one module for each part of a config file.

/// Declares a struct whose fields are the keys of one section, and reads it from that section.
macro_rules! options {
    ($($(#[$meta:meta])* $name:ident { $($(#[$field_meta:meta])* $field:ident: $type:ty),* $(,)? })*) => {$(
        $(#[$meta])*
        #[derive(Clone, Debug)]
        pub struct $name {
            $($(#[$field_meta])* pub $field: $type,)*
        }

        impl $name {
            pub(crate) fn read(section: &mut $crate::reader::Section) -> Result<Self, $crate::Error> {
                Ok(Self { $($field: section.get(stringify!($field))?,)* })
            }
        }
    )*};
}

/// Declares an enum whose variants are the words that an option accepts.
macro_rules! choices {
    ($($(#[$meta:meta])* $name:ident { $($variant:ident = $word:literal),* $(,)? })*) => {$(
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum $name {
            $($variant,)*
        }

        impl $name {
            /// The word that selects this choice in a config file.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $word,)*
                }
            }
        }

        impl $crate::value::Value for $name {
            fn parse(text: &str) -> Result<Self, $crate::value::Expected> {
                $crate::value::choose(text, &[$(($word, Self::$variant),)*])
            }
        }
    )*};
}

pub(crate) mod core;
pub(crate) mod indentation;
pub(crate) mod layout;
pub mod rules;
pub(crate) mod templater;
