//! How template blocks move the lines inside them.
//!
//! The body of a block is one indent deeper than its tags. A block that cuts across the SQL's own structure is not
//! indented, and its tags stand at the lowest level that it reaches. The river has no room for either.

use sqllint_config::{Style, TemplateBlocksIndent};
use sqllint_template::SliceKind;

use super::script::{Action, Script};
use crate::Layout;

#[derive(Default)]
pub(super) struct Blocks {
    /// For each atom, the change from the atom before; once summed up, the indents that it is moved by.
    shifts: Vec<i32>,
}

struct OpenBlock {
    tag: usize,
    /// The depth of the SQL at its tag, and the lowest that it has been since.
    depth: Option<i32>,
    lowest: i32,
}

impl Blocks {
    pub(super) fn new(layout: &Layout, script: &Script) -> Self {
        if layout.map.is_identity() || layout.config.layout.style == Style::River {
            return Self::default();
        }
        let depths = depths(layout, script);
        let mut blocks = Self { shifts: vec![0; layout.atoms.len() + 1] };
        let mut open: Vec<OpenBlock> = Vec::new();
        // A gap counts for a block once it is known that the block does not end in it.
        for (index, atom) in layout.atoms.iter().enumerate().filter(|(_, atom)| !atom.is_embedded()) {
            let depth = depths[atom.gap()];
            let reached = match atom.tag() {
                Some(SliceKind::BlockStart(_)) => {
                    open.push(OpenBlock { tag: index, depth, lowest: i32::MAX });
                    None
                }
                Some(SliceKind::BlockEnd(_)) => open.pop().map(|block| blocks.close(layout, &block, index)),
                _ => depth.filter(|_| atom.is_token()),
            };
            if let (Some(block), Some(reached)) = (open.last_mut(), reached) {
                block.lowest = block.lowest.min(reached);
            }
        }
        let mut total = 0;
        for shift in &mut blocks.shifts {
            total += *shift;
            *shift = total;
        }
        blocks
    }

    pub(super) fn shift(&self, atom: usize) -> i32 {
        self.shifts.get(atom).copied().unwrap_or(0)
    }

    /// Returns the lowest depth in the block.
    fn close(&mut self, layout: &Layout, block: &OpenBlock, end: usize) -> i32 {
        let fall = block.depth.map_or(0, |depth| depth.saturating_sub(block.lowest).max(0));
        let is_indented = match layout.config.indentation.template_blocks_indent {
            TemplateBlocksIndent::Yes => fall == 0,
            TemplateBlocksIndent::Force => true,
            TemplateBlocksIndent::No => false,
        };
        let starts_line = block.tag == 0 || layout.space(block.tag).has_source_newline();
        let (atoms, levels) = match is_indented && starts_line {
            true => (block.tag + 1..end, 1),
            false => (block.tag..block.tag + 1, -fall),
        };
        self.shifts[atoms.start] += levels;
        self.shifts[atoms.end] -= levels;
        block.lowest
    }
}

/// For each gap at which the script has a break, the number of margins around it.
fn depths(layout: &Layout, script: &Script) -> Vec<Option<i32>> {
    let mut depths = vec![None; layout.tree.tokens().len() + 1];
    let mut depth = 0;
    for step in script.steps() {
        match step.action {
            Action::Push(_) => depth += 1,
            Action::Pop => depth -= 1,
            Action::Break { .. } => depths[step.gap as usize] = Some(depth),
            Action::Open(_) | Action::Close | Action::Pad(_) => {}
        }
    }
    depths
}
