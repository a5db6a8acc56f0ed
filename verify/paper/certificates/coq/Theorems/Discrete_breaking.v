(** The deterministic core of Theorem 3.2. *)
From Coq Require Import Lia.
From Wavecheck Require Import Means Riccati Sums Tossed_sine.

(** The core of Theorem 3.2. The mean slopes obey the Riccati inequality, and if the estimates hold
    for n steps from a steep start, then these end before T_0, which the paper calls T*.
    As in the paper, only A ≥ 0 is used of the pressure. *)
Theorem core_of_theorem_3_2 {probability : Probability} (u_ V_ A_ energy_ calR_ : nat -> nat -> outcome -> R)
    (calT : nat -> outcome -> R) (y η b_ : nat -> R) (s n : nat) (L N τ B K C_T C_0 E_st C_2st C_Nτ Chat c T_0 : R) :
  let ynext k := y (S k) in
  (* The step and the period are positive, and the weights are not negative. *)
  0 < τ /\ 0 < L /\ (forall i, (i < s)%nat -> 0 <= b_ i) ->
  (* The weights add up to 1. *)
  «consistency» ->
  (* At the stage i of the step k, each path is a C¹ function of period L and mean zero. u, V and A are its height,
     slope and pressure on the characteristic. Their means and that of the energy are finite. *)
  (forall i k, (i < s)%nat -> (k < n)%nat -> random_wave L (u_ i k) (V_ i k) (A_ i k) (energy_ i k)) ->
  (* The balance of the slope holds in the mean, where the noise has dropped out. *)
  (forall k, (k < n)%nat -> «meanSlopeStep; value(U_i, X_i) ↦ u_i; value(Λ(h_i), X_i) ↦ A_i;
    value(calR_i, X_i) ↦ calR_i; at k: y ynext; at k ω: u_ V_ A_ calR_ calT») ->
  (* The projection estimate holds. *)
  (forall k, (k < n)%nat -> «meanProjectionError; value(calR_i, X_i) ↦ calR_i; at k ω: calR_») ->
  (* The estimate of the temporal remainder holds, which the paper has from Lemma 2. *)
  (forall k, (k < n)%nat -> «meanTemporalError; at k ω: calT») ->
  (* η is the mean slope of the stages. *)
  (forall k, (k < n)%nat -> «meanStageSlope; at k: η; at k ω: V_») ->
  (* Both η and the next y lie within K τ of y. The paper has this from Lemma 2 and the bound in H³. *)
  (forall k, (k < n)%nat -> Rabs (η k - y k) <= K * τ /\ Rabs (ynext k - y k) <= K * τ) ->
  (* B bounds y and η, which the paper has from the bound in H³. Its open constant C_T is at least 2 B K. *)
  (forall k, (k <= n)%nat -> Rabs (y k) <= B) /\ (forall k, (k < n)%nat -> Rabs (η k) <= B) /\ 2 * B * K <= C_T ->
  (* E_st bounds the mean energy of the stages. *)
  (forall k, (k < n)%nat -> sum s (fun i => b_ i * E (energy_ i k)) <= E_st) ->
  (* C_0 is this constant, or any greater one. *)
  «C_0; its value» <= C_0 ->
  (* The constants are the paper's, and Ĉ is positive. *)
  «C_2st» /\ «C_Nτ» /\ «Chat» /\ «discreteCriticalSlope» /\ 0 < Chat ->
  let y_0 := y O in let T := INR n * τ in
  (* T_0 is the paper's time for that c. *)
  «blowUpTime» ->
  (forall k, (k < n)%nat -> «discreteRiccati; at k: y ynext») /\ «regularityEnds».
Proof.
  intros ynext (? & L_positive & weights) total waves balance projection temporal average near
    (bounded & η_bounded & ?) energy_bound large (? & ? & ? & critical & ?) y_0 T ->.
  lazymatch goal with |- ?riccati /\ _ => assert (falls : riccati) end.
  { intros k step.
    assert (exchange : y k ^ 2 - η k ^ 2 <= 2 * B * (K * τ)).
    { rewrite <- (Rplus_minus (η k) (y k)) at 1. destruct (near k step).
      apply (interpolation_error _ (y k - η k));
        [auto | rewrite Rplus_minus; apply bounded; lia | now rewrite Rabs_minus_sym | lra]. }
    (* Jensen's inequality, by the tangent at η, and the embedding. *)
    assert (stages :
      sum s (fun i => 2 * η k * (b_ i * E (V_ i k)) + - η k ^ 2 * b_ i + 2 * (b_ i * E (fun ω => u_ i k ω ^ 2)))
      <= sum s (fun i => b_ i * E (fun ω => V_ i k ω ^ 2) + 2 * (b_ i * E (A_ i k))
        + 2 * C_0 ^ 2 * (b_ i * E (energy_ i k)))).
    { apply sum_le. intros i stage. pose proof (weights i stage). pose proof (pow2_ge_0 (E (V_ i k) - η k)).
      destruct (bounds_in_the_mean L_positive large (waves i k stage step)) as (? & ? & ? & _). nra. }
    rewrite !sum_add, !sum_scale in stages. change (sum s b_ = 1) in total. rewrite total in stages.
    generalize (balance k step) (Rle_trans _ _ _ (Rle_abs _) (projection k step)) (temporal k step)
      (f_equal (Rmult (η k)) (average k step)) (Rmult_le_compat_l _ _ _ (pow2_ge_0 C_0) (energy_bound k step))
      (Rmult_le_compat_r (/ τ) _ _ ltac:(auto with real) (Rle_abs (E (calT k)))).
    change (fun ω => ?X k ω) with (X k). assert (2 * B * K * τ <= C_T * τ) by nra. lra. }
  split; [exact falls | intros ?].
  assert (0 < c) by (rewrite critical; now apply sqrt_lt_R0).
  assert (c ^ 2 = Chat) by (rewrite critical; apply pow2_sqrt; lra).
  apply (discrete_comparison c y_0 ltac:(lra) y n τ C_Nτ B K); auto; [nra | apply near |].
  intros k ?%falls. unfold ynext in *. lra.
Qed.

(** The core applies to one step of a sine, with one stage, y_0 = -1, τ = 10⁻⁶, N = 10⁶ and Ĉ = 0.81.
    The proof meets each of its hypotheses, and this is what it then says. *)
Example core_3_2_applies : INR 1 * 1e-6 < 1 / 0.9 * ln ((0.9 - -1) / (- -1 - 0.9)).
Proof.
  destruct sine_at_its_zero as (p & e & ? & ? & wave).
  set (y k := match k with O => -1 | _ => -1 - (1 / 2 + p) * 1e-6 end).
  apply (@core_of_theorem_3_2 coin (fun _ _ _ => 0) (fun _ _ _ => -1) (fun _ _ _ => p * (-1) ^ 2)
    (fun _ _ _ => e * (-1) ^ 2) (fun _ _ _ => 0) (fun _ _ => 0) y (fun _ => -1) (fun _ => 1) 1 1
    1 (1000 ^ 2) 1e-6 2 1.5 6 0.6 (0.785988 / 0.72) 0.785988 0.809994 (0.9 ^ 2) 0.9);
    try apply embedding_constant_is_small; rewrite ?sqrt_pow2 by lra; cbn [E coin sum];
    repeat split; auto; intros; try destruct k; try lia; unfold y; rewrite ?Rabs_le_between; try lra.
  rewrite Rabs_right; lra.
Qed.
