//! Codes of members, clients and contracts that may not be what they seem.

use super::case::Case;
use crate::engine::codes::Interner;
use crate::problem::quoted;
use crate::spelling::text::strip_prefix;
use crate::table::choices::Role;
use crate::table::profile::is_member_code;
use crate::table::question::Doubt;

pub fn doubts(case: &Case<'_>) -> impl Iterator<Item = Doubt> {
    [stray_mark(case), no_position(case), member_in_client(case)].into_iter().flatten()
}

/// The code that `pick` finds among the members', the clients' or the contracts', with its role and first line.
fn find<'a>(case: &Case<'a>, pick: fn(&'a Interner) -> Option<&'a str>) -> Option<(&'a str, Role, usize)> {
    let holdings = &case.rows.holdings;
    holdings.code_lists().into_iter().enumerate().find_map(|(place, codes)| {
        let code = pick(codes)?;
        let position = (0..case.len()).find(|&position| holdings.codes(position)[place] == code)?;
        Some((code, Role::CODES[place], case.line(position)))
    })
}

/// `ABC.` beside `ABC`. Two members round their contracts apart, and two clients are not netted.
fn stray_mark(case: &Case<'_>) -> Option<Doubt> {
    fn bare(code: &str) -> &str {
        code.trim_matches(['.', ',', ';', ':', '*', '\'', '"', '’', ' '])
    }
    let (code, role, line) = find(case, |codes| {
        codes.iter().find(|code| (1..code.len()).contains(&bare(code).len()) && codes.find(bare(code)).is_some())
    })?;
    let message = format!(
        "The {} {} on line {line} is kept apart from {}. If they are one, write them alike.",
        role.key(),
        quoted(code),
        quoted(bare(code))
    );
    case.ask_to_confirm("alike", message, "They are two")
}

/// A row that is commented out, or gives a part of the one above. A mark that every code has is how they are written.
fn no_position(case: &Case<'_>) -> Option<Doubt> {
    fn is_marked(code: &str) -> bool {
        const OPENINGS: [&str; 8] = ["#", "//", "of which", "thereof", "o/w", "incl.", "including ", "waarvan"];
        let code = code.trim_start_matches(['-', '(', ' ']);
        OPENINGS.iter().any(|opening| strip_prefix(code, opening).is_some())
    }
    let (code, role, line) = find(case, |codes| {
        let has_unmarked = codes.iter().any(|code| !code.is_empty() && !is_marked(code));
        codes.iter().find(|code| has_unmarked && is_marked(code))
    })?;
    let message = format!(
        "Line {line} has {} for its {}, so it may be a remark, or a part of another row. If so, remove it.",
        quoted(code),
        role.key()
    );
    case.ask_to_confirm("remarks", message, "Such a row is a position")
}

/// `ABC/K1` and `DEF/K1`, with no column for the member.
fn member_in_client(case: &Case<'_>) -> Option<Doubt> {
    let column = case.layout.column_of(Role::Client).filter(|_| case.lacks(Role::Member))?;
    let codes = case.sampled(column).map(|(_, code)| code).filter(|code| !code.is_empty());
    let openings = codes.map(|code| Some(code.split_once(['/', '\\', ':', '|'])?.0.trim()));
    let members: Vec<_> = openings.map(|opening| opening.filter(|it| is_member_code(it))).collect::<Option<_>>()?;
    let other = members.iter().find(|&member| *member != members[0])?;
    let message = format!(
        "The clients' codes open with {} or {}, which could be members. Contracts are shared out within each member, \
         so if they are, give them a column.",
        quoted(members[0]),
        quoted(other)
    );
    case.ask_to_confirm("members", message, "One member holds all")
}
