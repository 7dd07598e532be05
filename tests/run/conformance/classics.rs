// Source: Knuth's man-or-boy test, results as tabled by Rosetta Code; results go through acceptors.
case! { man_or_boy in [ia] output gives "1 0 -2 0 1 0 1 -1 -10 -30 -67 -138 -291 -642":
    fn(out: acc int) {
        proc a(val k0: int, x1: acc int -> comm, x2: acc int -> comm, x3: acc int -> comm, x4: acc int -> comm, x5: acc int -> comm, result: acc int) {
            new k: int = k0;
            proc b(r: acc int) { k := k - 1; a(k, b, x1, x2, x3, x4, r) }
            if k <= 0 { new s: int; new t: int; x4(s); x5(t); result := s + t } else { b(result) }
        }
        proc constant(n: int, r: acc int) { r := n }
        for k in 0..14 { a(k, constant(1), constant(-1), constant(-1), constant(1), constant(0), out) }
    }
}

// Source: Jensen's device; the sum is the 100th harmonic number.
case! { jensens_device in [ia] output gives "5.187377518":
    fn(out: acc real) {
        proc sum(i: var int, lo: int, hi: int, term: real, result: acc real) {
            new s: real;
            i := lo;
            while i <= hi { s := s + term; i := i + 1 }
            result := s
        }
        new n: int;
        sum(n, 1, 100, 1.0 / real(n), out)
    }
}

// Source: the by-name swap that fails; traced from the copy rule.
case! { swap_index_and_element in [ia] output gives "3 3 1":
    fn(out: acc int) {
        proc swap(p: var int, q: var int) { val t = p; p := q; q := t }
        new a[4]: int; new i: int = 1;
        a[1] := 3; a[3] := 17;
        swap(i, a[i]);
        out := i; out := a[1]; out := a[3]
    }
}

// Source: Harper, Practical Foundations for Programming Languages, section 35.2.
case! { factorial_loop in [ia, sci, scir] output gives "2432902008176640000":
    fn(out: acc int) {
        proc factorial(val x: int, result: acc int) { new r: int = 1; new a: int = x; while a != 0 { r := (x - a + 1) * r; a := a - 1 }; result := r } factorial(20, out)
    }
}

// Source: published values of the function or count.
case! { ackermann in [pcf, ia, scir] result gives "253":
    proc ack(val m: int, val n: int) -> int { if m == 0 { n + 1 } else if n == 0 { ack(m - 1, 1) } else { ack(m - 1, ack(m, n - 1)) } } ack(3, 5)
}

case! { primes in [ia, sci, scir] output gives "1229":
    fn(out: acc int) {
        new composite[10000]: bool; new count: int;
        for p in 2..len(composite) {
            if not composite[p] {
                count := count + 1;
                new m: int = p * p;
                while m < len(composite) { composite[m] := true; m := m + p }
            }
        }
        out := count
    }
}

case! { parallel_fibonacci in [scir] output gives "610":
    fn(out: acc int) {
        proc fib(val n: int, result: acc int) {
            if n < 2 { result := n } else {
                new a: int; new b: int;
                fib(n - 1, a) || fib(n - 2, b);
                result := a + b
            }
        }
        fib(15, out)
    }
}

case! { parallel_quicksort in [scir] output gives "0 1 2 3 4 5 6 7 8 9 10":
    fn(out: acc int) {
        proc sort(a: array int) {
            if len(a) > 1 {
                val pivot = a[len(a) / 2];
                new i: int = 0; new j: int = len(a) - 1;
                while i <= j {
                    while a[i] < pivot { i := i + 1 }
                    while a[j] > pivot { j := j - 1 }
                    if i <= j { val t = a[i]; a[i] := a[j]; a[j] := t; i := i + 1; j := j - 1 }
                }
                split a at j + 1 into small, rest {
                    split rest at i - j - 1 into equal, large { sort(small) || sort(large) }
                }
            }
        }
        new data[11]: int;
        par for (i, x) in data { x := (i * 7 + 3) % 11 }
        sort(data);
        for i in 0..len(data) { out := data[i] }
    }
}

// Source: the Benchmarks Game task of that name, result as quoted by ports of it.
case! { spectral_norm in [scir] output gives "1.274219991":
    fn(out: acc real) {
        proc entry(val i: int, val j: int) -> real { 1.0 / real((i + j) * (i + j + 1) / 2 + i + 1) }
        proc times(m: int -> int -> real, v: view real, w: array real) {
            par for (i, x) in w { x := do s: real { for j in 0..len(v) { s := s + m(i, j) * v[j] } } }
        }
        proc step(v: view real, w: array real) {
            new t[len(v)]: real;
            times(entry, v, t);
            times(fn(i: int, j: int) { entry(j, i) }, t, w)
        }
        new u[100]: real; new v[100]: real;
        par for (i, x) in u { x := 1.0 }
        for round in 0..10 { step(u, v); step(v, u) }
        new uv: real; new vv: real;
        for i in 0..100 { uv := uv + u[i] * v[i] } || for i in 0..100 { vv := vv + v[i] * v[i] };
        out := sqrt(uv / vv)
    }
}
