//! `--give`: ties settled by the numbers that `--view ties` shows.

use crate::engine::codes::same_code;
use crate::engine::{Award, Movement};
use crate::problem::{Checked, Problem, quoted};
use crate::report::Report;
use crate::words;

/// The report's awards, with those of the ties in `gifts` replaced. A tie may come several times.
pub fn give(report: &Report, gifts: &[(usize, String)]) -> Checked<Vec<Award>> {
    let (outcome, ties) = (&report.outcome, report.outcome.ties().len());
    let mut problems: Vec<String> = (gifts.iter().filter(|(tie, _)| !(1..=ties).contains(tie)))
        .map(|(tie, _)| format!("There is no tie {tie}: this result has {}.", words::counted(ties, "tie")))
        .collect();
    let code = |claimant: &Movement<'_>| outcome.book.client(claimant.account).unwrap_or("");
    let awards = outcome.awards(&mut |place, claimants| {
        let (number, allocation) = (place + 1, claimants[0].block.allocation);
        let lists: Vec<&str> = gifts.iter().filter(|(tie, _)| *tie == number).map(|(_, list)| list.as_str()).collect();
        if lists.is_empty() {
            return claimants.retain(Movement::is_awarded);
        }
        let is_tied = |client: &str| claimants.iter().any(|claimant| same_code(code(claimant), client));
        // A code may have a comma of its own.
        let split = |list| if is_tied(list) { vec![list] } else { str::split(list, ',').map(str::trim).collect() };
        let clients: Vec<&str> = lists.into_iter().flat_map(split).collect();
        for (index, client) in clients.iter().enumerate() {
            if !is_tied(client) {
                problems.push(format!("{} is not among the accounts in tie {number}.", quoted(client)));
            } else if clients[..index].iter().any(|earlier| same_code(earlier, client)) {
                problems.push(format!("{} is given twice in tie {number}, and can get one contract.", quoted(client)));
            }
        }
        claimants.retain(|claimant| clients.iter().any(|client| same_code(code(claimant), client)));
        let contracts = allocation.undistributed + allocation.awarded;
        if claimants.len() > contracts as usize {
            problems.push(format!("Tie {number} has only {} to give.", words::counted(contracts, "contract")));
        }
    });
    let problem = |message| Problem::field("--give", format!("{message} See --view ties."));
    if problems.is_empty() { Ok(awards) } else { Err(problems.into_iter().map(problem).collect()) }
}
