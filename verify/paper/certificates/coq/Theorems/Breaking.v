(** The deterministic core of Theorem 2.1. *)
From Wavecheck Require Import Kernel Riccati.

(** The embedding for mean zero, at every point x, for every C¹ function of period L. *)
Theorem embedding_for_mean_zero (L : R) (u u' : R -> R) (x C_0 : R) :
  0 < L -> periodic_C1 L u u' -> RInt u 0 L = 0 ->
  «C_0» ->
  let height := Rabs (u x) in
  let norm := sqrt (RInt (fun x => u x * u x + u' x * u' x) 0 L) in
  «embedding; normLinf(u) ↦ height; normH1(u) ↦ norm».
Proof.
  intros ? ? mean -> height norm.
  assert (bound := embedding_with L u u' x (1 / L) ltac:(auto) ltac:(auto) ltac:(rewrite mean; ring)).
  apply (Rle_trans _ _ _ bound), Rmult_le_compat_r, sqrt_le_1_alt; [apply sqrt_pos|].
  replace ((1 / L) ^ 2 * L) with (1 / L) by (field; lra).
  pose proof (Rinv_0_lt_compat L ltac:(auto)). unfold kernel_peak. lra.
Qed.

(** The embedding for any mean, whose constant is the root of C_L. *)
Theorem embedding_for_any_mean (L : R) (u u' : R -> R) (x C_L : R) :
  0 < L -> periodic_C1 L u u' ->
  «C_L» ->
  let C_0 := sqrt C_L in
  let height := Rabs (u x) in
  let norm := sqrt (RInt (fun x => u x * u x + u' x * u' x) 0 L) in
  «embedding; normLinf(u) ↦ height; normH1(u) ↦ norm».
Proof.
  intros ? ? -> C_0 height norm.
  assert (bound := embedding_with L u u' x 0 ltac:(auto) ltac:(auto) ltac:(ring)).
  apply (Rle_trans _ _ _ bound), Rmult_le_compat_r, sqrt_le_1_alt; [apply sqrt_pos|].
  unfold kernel_peak. lra.
Qed.

(** The mean slope obeys the Riccati inequality with C_2. Each expectation is a number here, and
    the mean slope equation, Jensen's inequality and the energy law are assumed of these numbers. *)
Theorem mean_slope_falls (y y' slopeSquared heightSquared pressure energy normAtStart C_0 C_Φ T C_2 : R) :
  «meanSlope; dt(E(U)) ↦ y'; E(U^2) ↦ slopeSquared; E(u^2) ↦ heightSquared; E(A) ↦ pressure» ->
  y ^ 2 <= slopeSquared ->
  0 <= heightSquared <= C_0 ^ 2 * energy ->
  1 / 2 * heightSquared <= pressure ->
  «energyUpToT; E(normH1(u)^2) ↦ energy; normH1(u_0) ↦ normAtStart» ->
  «C_2; normH1(u_0) ↦ normAtStart» ->
  «meanRiccati».
Proof.
  intros ? ? ? ? energy_law ?. apply (Rmult_le_compat_l _ _ _ (pow2_ge_0 C_0)) in energy_law. lra.
Qed.

Definition obeys_riccati (C_2 : R) (slope rate : R -> R) (t : R) : Prop :=
  (forall s, continuous slope s) /\
  forall s, 0 < s < t -> is_derive slope s (rate s) /\ let y := slope s in let y' := rate s in «meanRiccati».

(** A function that obeys the inequality up to the time t lies under z, and t comes before T_0. *)
Theorem slope_ends_before_T_0 (slope rate : R -> R) (C_2 c y_0 T_0 t : R) :
  0 <= C_2 ->
  «criticalSlope» ->
  «steepStart» ->
  «blowUpTime» ->
  0 <= t -> slope 0 = y_0 -> obeys_riccati C_2 slope rate t ->
  let y := slope t in
  let z := «riccatiSolution; its value; where riccatiNumerator riccatiDenominator» in
  t < T_0 /\ «underComparison».
Proof.
  intros ? critical ? -> ? ? [? falls].
  assert (square : c ^ 2 = C_2) by (rewrite critical; now apply pow2_sqrt).
  destruct (continuous_comparison c y_0 ltac:(lra) slope rate t) as [early below]; auto.
  - split; auto. intros s [? slow]%falls. cbv zeta in slow. split; [assumption | lra].
  - unfold blow_up_time, numerator, denominator in *. cbv zeta. lra.
Qed.

(** The hypotheses can be met: with c = 1 the slope -2 - 4t obeys the inequality up to t = 1/4. *)
Theorem a_slope_obeys_riccati : obeys_riccati 1 (fun t => -2 - 4 * t) (fun _ => -4) (1 / 4).
Proof.
  split; intros s.
  - apply (ex_derive_continuous (fun t => -2 - 4 * t)). now auto_derive.
  - split; [differentiate; ring | cbv zeta; nra].
Qed.

(** And sin is a function of mean zero to which the embeddings apply. *)
Theorem sin_is_periodic_C1 : periodic_C1 (2 * PI) sin cos /\ RInt sin 0 (2 * PI) = 0.
Proof.
  split; [split; [|split]|].
  - intros. differentiate. ring.
  - apply continuous_cos.
  - intros. rewrite sin_plus, cos_plus, sin_2PI, cos_2PI. split; ring.
  - erewrite is_RInt_unique; [|apply (is_RInt_derive (fun x => - cos x) sin); intros].
    + cbn. rewrite cos_2PI, cos_0. ring.
    + differentiate. ring.
    + apply continuous_sin.
Qed.
