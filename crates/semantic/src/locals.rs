//! The names that a query makes up as it goes: they are neither columns of its sources nor its own aliases.

use sqllint_syntax::{Feature, Kind, Segment, Symbol};

use crate::Name;

/// Adds the names that `segment` defines, if it is a lambda, a pivot or the like.
pub(crate) fn add<'t>(segment: Segment<'t>, locals: &mut Vec<Name<'t>>) {
    let mut define =
        |holder: Segment<'t>| locals.extend(holder.leaves().filter(|&leaf| is_name(leaf)).map(Name::of));
    match segment.kind() {
        Kind::PIVOT_COLUMN_REFERENCE => define(segment),
        Kind::FROM_PIVOT_EXPRESSION => segment.children_of(Kind::TABLE_REFERENCE).for_each(define),
        Kind::FROM_UNPIVOT_EXPRESSION => {
            (segment.child(Kind::BRACKETED).into_iter().flat_map(Segment::children))
                .take_while(|child| !child.is_keyword(Symbol::IN))
                .filter(|child| !child.is(Kind::BRACKETED))
                .for_each(define)
        }
        Kind::OBJECT_UNPIVOTING | Kind::ARRAY_UNNESTING => (segment.children())
            .filter(|child| child.is_keyword(Symbol::AS) || child.is_keyword(Symbol::AT))
            .filter_map(Segment::next_sibling)
            .for_each(define),
        Kind::WITH_EXPRESSION => (segment.child(Kind::BRACKETED).into_iter())
            .flat_map(|bracketed| bracketed.children_of(Kind::IDENTIFIER))
            .for_each(define),
        Kind::LAMBDA_FUNCTION => {
            let is_body = |child: &Segment| matches!(child.symbol(), Symbol::ARROW | Symbol::COLON);
            segment.children().take_while(|child| !is_body(child)).for_each(define);
        }
        _ if is_lambda_arrow(segment) => segment.previous_sibling().into_iter().for_each(define),
        _ => {}
    }
}

fn is_name(leaf: Segment) -> bool {
    leaf.is(Kind::IDENTIFIER) || leaf.is(Kind::PARAMETER)
}

fn is_lambda_arrow(operator: Segment) -> bool {
    match operator.kind() {
        Kind::LAMBDA => true,
        Kind::BINARY_OPERATOR => {
            operator.symbol() == Symbol::ARROW && operator.tree().dialect().has(Feature::ArrowLambdas)
        }
        _ => false,
    }
}
