//! Reads files as people save them, and writes them back the same way.
//!
//! The rest of sqllint sees only UTF-8 without a byte-order mark. What was taken off on the way in is put back on
//! the way out, so that a byte that no fix touched does not change.
//!
//! ```
//! use sqllint_text::{Encoding, decode};
//!
//! let (text, format) = decode(b"select 'caf\xe9'\r\n".to_vec(), Encoding::Detect)?;
//! let fixed = text.replace("select", "SELECT");
//! assert_eq!(format.encode(fixed)?, b"SELECT 'caf\xe9'\r\n");
//! # Ok::<(), sqllint_text::Error>(())
//! ```

mod charset;
mod encoding;
mod line_ends;

pub use encoding::{Encoding, Error, Format, decode};
pub use line_ends::{line_around, with_line_feeds};
