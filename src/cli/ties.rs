//! `--give`: ties settled by the numbers that `--view ties` shows.

use std::collections::HashSet;

use crate::engine::codes::same_code;
use crate::engine::{Award, Movement, Outcome};
use crate::problem::{Checked, Problem, quoted};
use crate::words;

/// The scenario's awards, with those of the ties in `gifts` replaced. A tie may come several times.
pub fn give(outcome: &Outcome, gifts: &[(usize, String)]) -> Checked<Vec<Award>> {
    let ties = outcome.ties().len();
    let strays = gifts.iter().filter(|(tie, _)| !(1..=ties).contains(tie));
    let stray =
        |(tie, _): &(usize, _)| format!("There is no tie {tie}: this result has {}.", words::counted(ties, "tie"));
    let mut faults: Vec<String> = strays.map(stray).collect();
    let mut awards = outcome.awards(&mut |place, claimants| {
        let number = place + 1;
        let lists: Vec<&str> = gifts.iter().filter(|(tie, _)| *tie == number).map(|(_, list)| list.as_str()).collect();
        if lists.is_empty() {
            claimants.retain(Movement::is_awarded);
        } else {
            faults.extend(choose(outcome, number, &lists, claimants));
        }
    });
    if !faults.is_empty() {
        return Err(faults.iter().map(|fault| Problem::field("--give", format!("{fault} See --view ties."))).collect());
    }
    // A decision that was dropped stays in the scenario until its tie is decided again.
    let decided: HashSet<String> = awards.iter().map(|award| award.lot.key()).collect();
    awards.extend(outcome.dropped_awards.iter().filter(|award| !decided.contains(&award.lot.key())).cloned());
    Ok(awards)
}

/// Keeps the claimants that `lists` name, and says what is wrong with the lists.
fn choose(outcome: &Outcome, tie: usize, lists: &[&str], claimants: &mut Vec<Movement<'_>>) -> Vec<String> {
    let allocation = claimants[0].block.allocation;
    let code = |claimant: &Movement<'_>| outcome.book.client(claimant.account).unwrap_or("");
    let is_tied = |client: &str| claimants.iter().any(|claimant| same_code(code(claimant), client));
    let mut clients = Vec::new();
    for &list in lists {
        // A code may have a comma of its own.
        if is_tied(list) { clients.push(list) } else { clients.extend(list.split(',').map(str::trim)) }
    }
    let mut faults = Vec::new();
    for (index, client) in clients.iter().enumerate() {
        if !is_tied(client) {
            faults.push(format!("{} is not among the accounts in tie {tie}.", quoted(client)));
        } else if clients[..index].iter().any(|earlier| same_code(earlier, client)) {
            faults.push(format!("{} is given twice in tie {tie}, and can get one contract.", quoted(client)));
        }
    }
    claimants.retain(|claimant| clients.iter().any(|client| same_code(code(claimant), client)));
    let contracts = allocation.undistributed + allocation.awarded;
    if claimants.len() > contracts as usize {
        faults.push(format!("Tie {tie} has only {} to give.", words::counted(contracts, "contract")));
    }
    faults
}
