//! Whether a sentence declares something, or only recalls it.

use crate::notice::reader::passage::Words;
use crate::notice::reader::pattern::pattern;

/// Whether the sentence, or the clause around `words`, tells of what has already happened.
pub fn is_past(words: Words<'_>) -> bool {
    let edge = pattern!("[,;M]|and|but|while|whereas");
    let relative = words.after().find(pattern!(r"^(per (\S+ ){0,2}share )?(, )?(which|that) (was|were)[^;M]*"));
    let clause = words.before().since(edge).with(relative.unwrap_or(words.after().until(edge)));
    let long_ago = pattern!(
        r"(prior|previous|preceding|last|comparative) (financial |reporting )?(year|period)|a year (ago|earlier)|",
        r"since (listing|inception|Y)|to date|over the (past|last)|cumulative(ly)?"
    );
    let is_paid = |paid: Words<'_>| !paid.before().has(pattern!("(be|nil|fully|is|are|being)$"));
    let is_done = |words: Words<'_>| words.all(pattern!("paid")).any(is_paid);
    if (clause.has(long_ago) && !clause.has(pattern!("P|up|higher|increased?"))) || is_done(clause) {
        return true;
    }
    let earlier = pattern!(
        "(in|during) (january|february|march|april|may|june|july|august|september|october|november|december|Y)|",
        "during the (year|period|first half)|(at|with) (the )?(interim (results|stage)|half year)|at interim",
    );
    if clause.has(earlier)
        && clause.has(pattern!("declared|approved|announced|issued|acquired"))
        && !clause.has(pattern!("will|be|payable|is"))
    {
        return true;
    }
    let past = pattern!(
        "was|were|had|completed|concluded|implemented|received|raised|undertook|took place|since|successful(ly)?"
    );
    let reports =
        pattern!(r"^(\S+ly )?(declared|approved|announced|advised|informed|resolved|proposed|passed|set|determined)");
    let sentence = words.whole();
    // "Has received undertakings" and "concluded an agreement" are steps towards an event.
    let prepares = |verb: Words<'_>| {
        verb.after().first(4).has(pattern!("agreements?|approvals?|undertakings|commitments|underwriting|support"))
    };
    let recalls = is_done(sentence) || sentence.all(past).any(|verb| !verb.after().has(reports) && !prepares(verb));
    recalls
        && !sentence.has(pattern!("hereby|will|shall|may (take|subscribe|elect)|is|are|payable|(to )?be|", RESOLVED))
}

const RESOLVED: &str = r"(has|have) (\S+ ){0,2}(declared|approved|resolved|announced|proposed|decided|agreed)";

/// Whether the sentence says that something is decided, or is going to happen.
pub fn is_firm(words: Words<'_>) -> bool {
    let decided = pattern!(
        "hereby|declar(e|es|ed|ing|ation)|approved|resolved|propos(es|ed)|recommend(s|ed)|announces?|payable|",
        "will|shall|may (take|subscribe)|(is|are) (entitled|offered|to)|(has|have) (agreed|offered)",
    );
    let undecided = pattern!(
        "consider(s|ing)?|contemplat(es|ed|ing)|might|could|would have|possible|potential|if any|",
        "no (certainty|assurance|guarantee|decision)|non binding"
    );
    words.whole().has(decided) && !words.whole().has(undecided)
}

/// Whether the sentence gives news, which "was declared" may not be.
pub fn is_present(words: Words<'_>) -> bool {
    words.whole().has(pattern!("hereby|has|have|will|shall|is|are|declares|announces|proposes|payable|today"))
}

/// Whether the sentence gives the decision itself as news.
pub fn is_news(words: Words<'_>) -> bool {
    words
        .whole()
        .has(pattern!("hereby|declares|announces|proposes|recommends|payable|today|pleased|will be paid|", RESOLVED))
}

/// Whether the company's own board is said to have decided it.
pub fn is_resolved(words: Words<'_>) -> bool {
    is_firm(words)
        && words
            .whole()
            .has(pattern!(r"hereby|been declared|(board|directors) (\S+ ){0,8}(declared?|approved|resolved)"))
}
