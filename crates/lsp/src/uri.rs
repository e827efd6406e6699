//! From `file:` URIs to paths.

use std::path::PathBuf;

use lsp_types::Uri;
use percent_encoding::percent_decode_str;

/// `None` for a document that is no file, such as `untitled:1`.
pub(crate) fn to_path(uri: &Uri) -> Option<PathBuf> {
    path_text(uri.as_ref(), cfg!(windows)).map(PathBuf::from)
}

fn path_text(uri: &str, is_windows: bool) -> Option<String> {
    let rest = uri.strip_prefix("file:")?;
    let (host, path) = match rest.strip_prefix("//") {
        Some(with_host) => with_host.split_at(with_host.find('/')?),
        None => ("", rest),
    };
    let path = percent_decode_str(path).decode_utf8().ok()?;
    match (host, is_windows) {
        ("" | "localhost", false) => Some(path.into_owned()),
        ("" | "localhost", true) => Some(path.trim_start_matches('/').replace('/', "\\")),
        (_, true) => Some(format!("//{host}{path}").replace('/', "\\")),
        (_, false) => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn escapes_are_decoded() {
        assert_eq!(path_text("file:///my%20sql/caf%C3%A9.sql", false).unwrap(), "/my sql/café.sql");
        assert_eq!(path_text("file:/a.sql", false).unwrap(), "/a.sql");
    }

    #[test]
    fn windows_has_drives_and_shares() {
        assert_eq!(path_text("file:///c%3A/sql/a.sql", true).unwrap(), r"c:\sql\a.sql");
        assert_eq!(path_text("file://host/share/a.sql", true).unwrap(), r"\\host\share\a.sql");
    }

    #[test]
    fn other_schemes_and_hosts_have_no_path() {
        assert_eq!(path_text("untitled:Untitled-1", false), None);
        assert_eq!(path_text("file://host/a.sql", false), None);
    }
}
