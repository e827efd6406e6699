//! One `path:line:column: CODE message` line for each finding.

use super::Checked;
use crate::console::Palette;
use crate::escape;

pub(super) fn write(out: &mut Vec<u8>, file: Checked, palette: Palette) {
    let name = palette.paint(Palette::BOLD, escape::file_name(file.name)).to_string();
    let mut number = itoa::Buffer::new();
    let mut push = |text: &str| out.extend_from_slice(text.as_bytes());
    for violation in file.violations {
        push(&name);
        push(":");
        push(number.format(violation.start.line));
        push(":");
        push(number.format(violation.start.column));
        push(": ");
        if palette.has_colour {
            let style = if violation.is_warning { Palette::YELLOW } else { Palette::RED };
            push(&palette.paint(style, violation.code()).to_string());
        } else {
            push(violation.code());
        }
        push(if violation.is_warning { " warning: " } else { " " });
        push(&escape::line(&violation.message));
        push("\n");
    }
}

pub(super) fn clean(out: &mut Vec<u8>, file: Checked) {
    out.extend_from_slice(format!("{}: clean\n", escape::file_name(file.name)).as_bytes());
}
