//! Dijkstra's shortest paths, with a binary heap in a `seq`.

use idealized_algol::prelude::*;

#[derive(Clone, Default, Data)]
struct Edge {
    to: usize,
    length: u32,
}

/// The distance to a node that no path reaches.
const FAR: u32 = u32::MAX;

/// From each node's edges and a start, the distance to every node.
fn shortest_paths() -> program!(scir: seq seq Edge -> usize -> seq u32) {
    scir! {
        type Visit = {distance: u32, node: usize};

        proc insert(heap: var seq Visit, val visit: Visit) {
            new hole: int = len(heap);
            push(heap, visit);
            while hole > 0 {
                val parent = (hole - 1) / 2;
                if heap[parent].distance <= visit.distance { break }
                heap[hole] := heap[parent];
                hole := parent
            }
            heap[hole] := visit
        }
        proc remove_nearest(heap: var seq Visit) {
            val last = len(heap) - 1;
            new hole: int;
            loop {
                new child: int = 2 * hole + 1;
                if child + 1 < last and heap[child + 1].distance < heap[child].distance { child += 1 }
                if child >= last or heap[last].distance <= heap[child].distance { break }
                heap[hole] := heap[child];
                hole := child
            }
            heap[hole] := heap[last];
            pop(heap)
        }

        fn(graph: seq seq Edge, start: usize) {
            new best[len(graph)]: u32 = #FAR;
            new heap: seq Visit = seq![record { distance = 0, node = start }];
            best[start] := 0;
            while len(heap) > 0 {
                val here = heap[0];
                remove_nearest(heap);
                if here.distance > best[here.node] { continue }
                for edge in graph[here.node] {
                    val distance = here.distance + edge.length;
                    if distance < best[edge.to] {
                        best[edge.to] := distance;
                        insert(heap, record { distance = distance, node = edge.to })
                    }
                }
            }
            seq(best)
        }
    }
    .boxed()
}

fn two_way(nodes: usize, roads: &[(usize, usize, u32)]) -> Vec<Vec<Edge>> {
    let mut graph: Vec<Vec<Edge>> = vec![Vec::new(); nodes];
    for &(a, b, length) in roads {
        graph[a].push(Edge { to: b, length });
        graph[b].push(Edge { to: a, length });
    }
    graph
}

fn main() -> Result<(), Fault> {
    #[rustfmt::skip]
    let roads = [(0, 1, 7), (0, 2, 9), (0, 5, 14), (1, 2, 10), (1, 3, 15), (2, 3, 11), (2, 5, 2), (3, 4, 6), (4, 5, 9)];
    for (town, distance) in shortest_paths().call((&two_way(7, &roads), 0))?.iter().enumerate() {
        match *distance {
            FAR => println!("town {town}: no road"),
            distance => println!("town {town}: {distance}"),
        }
    }

    // Every two of these are joined, and a hop costs its square, so the short hops win.
    let hops: Vec<(usize, usize, u32)> =
        (0..12usize).flat_map(|a| (0..a).map(move |b| (a, b, (a - b).pow(2) as u32))).collect();
    println!("stones: {:?}", shortest_paths().call((&two_way(12, &hops), 4))?);
    Ok(())
}
