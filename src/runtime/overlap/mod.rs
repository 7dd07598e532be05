//! The check that nothing which a loop claims for writing is claimed again.
//!
//! It compares addresses, so it does not matter by which names the arrays were reached.

mod affine;
mod search;

use super::claim::{Claim, Placement, Places};
use super::fault::{FaultKind, Located};
use super::meter::{Alone, Threaded};
use super::stop::{Outcome, Stop};
use search::Member;

/// A claim, and where it was written.
pub type Sited<'a> = (&'a Claim, &'a dyn Located);

/// `first` is the counter in the first of the `rounds`.
pub fn check(claims: &[Sited<'_>], first: i128, rounds: usize, on_threads: bool) -> Outcome<()> {
    // Claims that may meet, directly or through others, get one number.
    let mut groups: Vec<Option<usize>> = vec![None; claims.len()];
    for (later, (claim, _)) in claims.iter().enumerate() {
        for earlier in (0..=later).filter(|it| may_meet(claims[*it].0, claim, *it == later, rounds))
        {
            let joined: Option<usize> = groups[earlier].replace(later);
            groups
                .iter_mut()
                .filter(|it| it.is_some() && **it == joined)
                .for_each(|it| *it = Some(later));
            groups[later] = Some(later);
        }
    }
    for number in (0..claims.len()).filter(|it| groups[*it] == Some(*it)) {
        let own = claims.iter().zip(&groups).filter(|it| *it.1 == Some(number));
        let (group, sites): (Vec<&Claim>, Vec<&dyn Located>) = own.map(|it| *it.0).unzip();
        let group: Vec<Member<'_>> = members(&group, rounds);
        let conflict: Option<usize> = match on_threads {
            true => search::conflict::<Threaded>(&group)?,
            false => search::conflict::<Alone>(&group)?,
        };
        if let Some(place) = conflict {
            return Err(fault(&group, &sites, place, first));
        }
    }
    Ok(())
}

/// Values of no size have no addresses to compare, and nothing to race on.
fn may_meet(a: &Claim, b: &Claim, is_one_claim: bool, rounds: usize) -> bool {
    let end = |it: &Placement| it.address + it.layout.span() * it.element_size;
    let share_memory: bool =
        a.array.address.max(b.array.address) < end(&a.array).min(end(&b.array));
    let are_apart = || match (&a.places, &b.places) {
        (Places::Affine(one), Places::Affine(other)) if a.array == b.array => {
            affine::are_apart(one, other, is_one_claim, rounds)
        }
        _ => false,
    };
    (a.writes || b.writes) && (is_one_claim || share_memory) && !are_apart()
}

fn members<'a>(group: &[&'a Claim], rounds: usize) -> Vec<Member<'a>> {
    let start: usize = group.iter().map(|it| it.array.address).min().unwrap_or(0);
    let member = |claim: &&'a Claim| Member {
        claim,
        base: (claim.array.address - start) / claim.array.element_size.max(1),
        rounds: match claim.places {
            Places::Affine(motion) if motion.is_still() => rounds.min(2),
            _ => rounds,
        },
    };
    group.iter().map(member).collect()
}

/// Names the first claim of the place for writing, and the first other claim of it.
#[cold]
fn fault(group: &[Member<'_>], sites: &[&dyn Located], place: usize, first: i128) -> Stop {
    let mut holders: Vec<(usize, usize)> = Vec::new();
    for (index, member) in group.iter().enumerate() {
        let rounds =
            (0..member.rounds).filter(|it| member.rows(*it).any(|row| row.contains(&place)));
        holders.extend(rounds.take(2).map(|round| (round, index)));
    }
    holders.sort_unstable();
    let writer: usize = holders.iter().position(|it| group[it.1].claim.writes).unwrap_or(0);
    let ((earlier, _), (later, index)) = (holders[0], holders[writer.max(1)]);
    let Member { claim, base, .. } = group[index];
    let indices: [usize; 3] = claim.array.layout.indices(place - base);
    let (indices, [earlier, later]) =
        (&indices[..claim.rank], [earlier, later].map(|it| first + it as i128));
    Stop::fault(
        FaultKind::Overlap,
        sites[index],
        format_args!("element {indices:?}, in rounds {earlier} and {later}"),
    )
}
