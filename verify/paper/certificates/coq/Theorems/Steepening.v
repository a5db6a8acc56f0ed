(** The inequalities between numbers in the proof of Proposition 2.3. *)
From Wavecheck Require Import Derivatives.

(** Young's inequality, as the proof uses it on the slope. *)
Theorem young_on_a_square (a b : R) : «youngOnSquare».
Proof. pose proof (pow2_ge_0 (a + 2 * b)). lra. Qed.

(** Young's inequality after that of Burkholder, Davis and Gundy. Each expectation is a number here. *)
Theorem martingale_is_absorbed (C_Φ T meanIntegral meanSupremum : R) :
  (* None of the numbers is negative. *)
  0 <= C_Φ /\ 0 <= T /\ 0 <= meanSupremum /\ 0 <= meanIntegral ->
  (* The mean of the integral of the energy is at most T times the mean of its supremum. *)
  meanIntegral <= T * meanSupremum ->
  «martingaleAbsorbed; E(int(t, normH1(u)^2)) ↦ meanIntegral; E(sup(t, normH1(u)^2)) ↦ meanSupremum».
Proof.
  intros. assert (0 <= C_Φ * T) by nra.
  enough (sqrt (C_Φ * meanIntegral) <= meanSupremum / 8 + 2 * (C_Φ * T)) by lra.
  rewrite <- (sqrt_pow2 (meanSupremum / 8 + _)) by lra. apply sqrt_le_1_alt.
  pose proof (pow2_ge_0 (meanSupremum / 8 - 2 * (C_Φ * T))). nra.
Qed.

(** The equation of the least slope gives its Riccati inequality. As in the paper, only A ≥ 0 is used. *)
Theorem least_slope_falls (m m' u A Z_x Z_xx B K_1 K_2 C_J : R) :
  (* The amplitude and the two derivatives of the noise keep their bounds. *)
  Rabs u <= B /\ Rabs Z_x <= K_1 /\ Rabs Z_xx <= K_2 ->
  (* C_J is the paper's constant. *)
  «C_J» ->
  (* The pressure is not negative. *)
  «pressurePositive» ->
  (* The least slope obeys its equation. *)
  «leastSlopeRate» ->
  «steepening».
Proof.
  rewrite !Rabs_le_between. intros. pose proof (pow2_ge_0 (m + 2 * Z_x)).
  assert (0 <= Z_x ^ 2 <= K_1 ^ 2) by nra. assert (0 <= u ^ 2 <= B ^ 2) by nra.
  assert (0 <= B * K_2 /\ - u * Z_xx <= B * K_2) by (split; nra). lra.
Qed.

(** Below -√(8 C_J) the least slope can only fall. *)
Theorem steep_slope_is_trapped (m C_J : R) :
  (* The constant is not negative. *)
  0 <= C_J ->
  «trapped».
Proof.
  intros ?. lazymatch goal with
  | |- context [sqrt ?a] => pose proof (sqrt_pos a); pose proof (sqrt_sqrt a ltac:(lra))
  end.
  intros. nra.
Qed.

(** The hypotheses can be met, with no bound slack. *)
Example hypotheses_can_be_met :
  exists m m' u A Z_x Z_xx B K_1 K_2 C_J : R,
    Rabs u = B /\ Rabs Z_x = K_1 /\ Rabs Z_xx = K_2 /\ 0 < B /\
    «C_J» /\ «pressurePositive» /\ «leastSlopeRate».
Proof.
  eexists (-2), _, 1, 1, 1, 1, 1, 1, 1, _. rewrite Rabs_R1. repeat split; lra.
Qed.
