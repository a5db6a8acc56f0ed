(** The deterministic core of Theorem 2.1. *)
From Wavecheck Require Import Means Riccati Tossed_sine.

(** The embedding for mean zero, at every point x, for every C¹ function of period L. *)
Theorem embedding_for_mean_zero (L : R) (u u' : R -> R) (x C_0 : R) :
  (* u is a C¹ function of period L and mean zero. *)
  0 < L /\ periodic_C1 L u u' /\ RInt u 0 L = 0 ->
  (* The constant is this one. The paper gives no value. *)
  «C_0» ->
  let height := Rabs (u x) in
  let norm := sqrt (RInt (fun x => u x * u x + u' x * u' x) 0 L) in
  «embedding; normLinf(u) ↦ height; normH1(u) ↦ norm».
Proof.
  intros (? & ? & mean) -> height norm.
  assert (bound := embedding_with L u u' x (1 / L) ltac:(auto) ltac:(auto) ltac:(rewrite mean; ring)).
  apply (Rle_trans _ _ _ bound), Rmult_le_compat_r, sqrt_le_1_alt; [apply sqrt_pos|].
  replace ((1 / L) ^ 2 * L) with (1 / L) by (field; lra).
  pose proof (Rinv_0_lt_compat L ltac:(auto)). unfold kernel_peak. lra.
Qed.

(** The embedding for any mean, whose constant is the root of C_L. *)
Theorem embedding_for_any_mean (L : R) (u u' : R -> R) (x C_L : R) :
  (* u is a C¹ function of period L. *)
  0 < L /\ periodic_C1 L u u' ->
  (* The constant is the peak of the Green kernel. *)
  «C_L» ->
  let C_0 := sqrt C_L in
  let height := Rabs (u x) in
  let norm := sqrt (RInt (fun x => u x * u x + u' x * u' x) 0 L) in
  «embedding; normLinf(u) ↦ height; normH1(u) ↦ norm».
Proof.
  intros [? ?] -> C_0 height norm.
  assert (bound := embedding_with L u u' x 0 ltac:(auto) ltac:(auto) ltac:(ring)).
  apply (Rle_trans _ _ _ bound), Rmult_le_compat_r, sqrt_le_1_alt; [apply sqrt_pos|].
  unfold kernel_peak. lra.
Qed.

(** The core of Theorem 2.1. If a solution lasts until the time t, then t comes before T_0, and the
    mean slope lies under z. Half of the paper's C_2 is enough, because the pressure is at least u²/2.
    That bound is proved here, and the paper does not use it. *)
Theorem core_of_theorem_2_1 {probability : Probability} (u U A energy : R -> outcome -> R) (y y' : R -> R)
    (L normAtStart C_Φ T t C_0 C_2 C c y_0 T_0 : R) :
  (* Until the time t, each path is a C¹ function of period L and mean zero. u, U and A are its height,
     slope and pressure on the characteristic, and their means and that of the energy are finite. *)
  0 < L /\ 0 <= t /\ (forall s, 0 < s < t -> random_wave L (u s) (U s) (A s) (energy s)) ->
  (* y is the mean slope. *)
  (forall s, 0 < s < t -> «expectedSlope; at s: y; at s ω: U») ->
  (* It is continuous, starts at y_0, and is differentiable at every time. The paper has almost every time. *)
  (forall s, continuous y s) /\ y 0 = y_0 /\ (forall s, 0 < s < t -> is_derive y s (y' s)) ->
  (* It obeys the slope equation in the mean, which the paper has from Itô's formula. *)
  (forall s, 0 < s < t -> «meanSlope; dt(E(U)) ↦ y'; at s: y'; at s ω: U u A») ->
  (* The mean energy obeys the bound that the energy law gives up to the time T. *)
  (forall s, 0 < s < t -> «energyUpToT; normH1(u)^2 ↦ energy; normH1(u_0) ↦ normAtStart; at s ω: energy») ->
  (* C_0 is this constant, or any greater one. *)
  «C_0; its value» <= C_0 ->
  (* C_2 is the paper's constant. *)
  «C_2; normH1(u_0) ↦ normAtStart» ->
  (* In c, any constant C of at least half of C_2 may take its place. The paper has C = C_2. *)
  C_2 / 2 <= C /\ «criticalSlope; C_2 ↦ C» ->
  (* The initial slope is steep enough. *)
  «steepStart» ->
  (* T_0 is the paper's time for that c. *)
  «blowUpTime» ->
  let z := «riccatiSolution; its value; where riccatiNumerator riccatiDenominator» in
  t < T_0 /\ «underComparison; at t: y».
Proof.
  intros (L_positive & ? & waves) mean (? & ? & rate) equation energy_law large constant [half critical] ? ->.
  assert (square : c ^ 2 = C).
  { rewrite critical in *. apply pow2_sqrt, Rnot_lt_le. intros ?%Rlt_le%sqrt_neg_0. lra. }
  destruct (continuous_comparison c y_0 ltac:(lra) y y' t) as [early below]; auto.
  - split; auto. intros s inside. split; auto.
    generalize (bounds_in_the_mean L_positive large (waves s inside)) (equation s inside)
      (Rmult_le_compat_l _ _ _ (pow2_ge_0 C_0) (energy_law s inside)).
    rewrite (mean s inside). change (fun ω => ?X s ω) with (X s). cbv zeta. lra.
  - unfold blow_up_time, numerator, denominator in *. cbv zeta. lra.
Qed.

(** The paper's own steps to the Riccati inequality, which need only A ≥ 0 and all of C_2. *)
Theorem mean_slope_falls (y y' slopeSquared heightSquared A energy normAtStart C_0 C_Φ T C_2 : R) :
  (* The slope equation holds in the mean. Each expectation is a number here. *)
  «meanSlope; dt(E(U)) ↦ y'; E(U^2) ↦ slopeSquared; E(u^2) ↦ heightSquared; E(A) ↦ A» ->
  (* The mean pressure is not negative. *)
  «pressurePositive» ->
  (* Jensen's inequality and the embedding hold. *)
  «jensenAndEmbedding; E(U^2) ↦ slopeSquared; E(u^2) ↦ heightSquared; E(normH1(u)^2) ↦ energy» ->
  (* The mean energy obeys the bound that the energy law gives. *)
  «energyUpToT; E(normH1(u)^2) ↦ energy; normH1(u_0) ↦ normAtStart» ->
  (* C_2 is the paper's constant. *)
  «C_2; normH1(u_0) ↦ normAtStart» ->
  «meanRiccati».
Proof. intros ? ? ? ?%(Rmult_le_compat_l _ _ _ (pow2_ge_0 C_0)) ?. lra. Qed.

(** The core applies to a sine whose slope a coin decides, with C = C_2 / 2 = 0.64, y_0 = -0.9 and t = 0.05.
    The proof meets each of its hypotheses, and this is what it then says. *)
Example core_2_1_applies : 0.05 < 1 / 0.8 * ln ((0.8 - -0.9) / (- -0.9 - 0.8)).
Proof.
  destruct sine_at_its_zero as (p & e & ? & ? & wave).
  set (y s := -0.9 - (1 / 2 + p) * s).
  set (U s (heads : bool) := y s + (if heads then 1 else -1) * sqrt (1 - y s ^ 2)).
  assert (spread : forall s, 0 < s < 0.05 -> U s true ^ 2 + U s false ^ 2 = 2).
  { intros. assert (-1 <= y s <= 0) by (unfold y; nra).
    generalize (pow2_sqrt (1 - y s ^ 2) ltac:(nra)). unfold U. lra. }
  eapply proj1, (@core_of_theorem_2_1 coin (fun _ _ => 0) U (fun s ω => p * U s ω ^ 2) (fun s ω => e * U s ω ^ 2)
    y (fun _ => - (1 / 2 + p)) 1 0.8 0 1 0.05 1 1.28 (0.8 ^ 2) 0.8 (-0.9)); cbn [E coin]; try lra.
  - repeat split; auto; lra.
  - intros. unfold U. lra.
  - split; [|split]; intros; [apply (ex_derive_continuous y) | |]; unfold y; [now auto_derive | lra |].
    differentiate. lra.
  - intros s ?%spread. nra.
  - intros s ?%spread. nra.
  - apply (Rle_trans _ _ _ embedding_constant_is_small). lra.
  - rewrite sqrt_pow2; lra.
Qed.
