//! Code for the processor that is running, where a default build assumes less.

/// Shows that kernels can run here. On x86-64 they are compiled for AVX2 alone.
#[derive(Clone, Copy)]
pub struct Processor(());

impl Processor {
    #[inline(always)]
    pub fn detect() -> Option<Self> {
        #[cfg(target_arch = "x86_64")]
        if !std::arch::is_x86_feature_detected!("avx2") {
            return None;
        }
        Some(Self(()))
    }

    /// Runs a `kernel` that is marked to be inlined. As parameters, the two references tell the
    /// optimiser that no array overlaps them.
    #[inline(always)]
    pub fn run<A, B, R>(self, shared: &A, own: &mut B, kernel: impl FnOnce(&A, &mut B) -> R) -> R {
        // SAFETY: `detect` has found the feature.
        unsafe { widely(shared, own, kernel) }
    }
}

/// Rust never fuses or reorders float operations, so wider registers change no result.
///
/// # Safety
///
/// On x86-64 the processor must have AVX2.
#[cfg_attr(target_arch = "x86_64", target_feature(enable = "avx2"))]
#[inline(never)]
unsafe fn widely<A, B, R>(shared: &A, own: &mut B, kernel: impl FnOnce(&A, &mut B) -> R) -> R {
    kernel(shared, own)
}
