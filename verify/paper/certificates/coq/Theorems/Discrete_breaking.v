(** The deterministic core of Theorem 3.2. Each expectation is a number here. *)
From Coq Require Import Lia.
From Wavecheck Require Import Riccati Sums.

(** Jensen's inequality over any number of stages, given that of each stage's expectation. *)
Theorem jensen_over_stages (s : nat) (b_ mean_ meanSquare_ : nat -> R) (η : R) :
  (forall i, (i < s)%nat -> 0 <= b_ i /\ mean_ i ^ 2 <= meanSquare_ i) ->
  «consistency» ->
  «meanStageSlope; E(V_i) ↦ mean_i» ->
  «stageJensen; E(V_i^2) ↦ meanSquare_i».
Proof.
  intros stages weights average.
  assert (tangent :
    sum s (fun i => 2 * η * (b_ i * mean_ i) + - η ^ 2 * b_ i) <= sum s (fun i => b_ i * meanSquare_ i)).
  { apply sum_le. intros i [? ?]%stages. pose proof (pow2_ge_0 (mean_ i - η)). nra. }
  rewrite sum_add, !sum_scale, <- average in tangent. change (sum s b_ = 1) in weights.
  rewrite weights in tangent. lra.
Qed.

(** The three error estimates add up to the difference inequality, with the paper's constant. *)
Theorem errors_add_up (y ynext η projectionError temporalError τ N C_T C_2st C_Nτ : R) :
  «riccatiInη; sum(i, b_i E(value(calR_i, X_i))) ↦ projectionError; E(calT) ↦ temporalError» ->
  «meanProjectionError; sum(i, b_i E(value(calR_i, X_i))) ↦ projectionError» ->
  «meanTemporalError; E(calT) ↦ temporalError» ->
  «exchangeError» ->
  «C_Nτ» ->
  «discreteRiccati».
Proof. intros ? ? ? ?%Rabs_le_between ?. lra. Qed.

Definition obeys_discrete_riccati (slope : nat -> R) (n : nat) (τ C_Nτ B K : R) : Prop :=
  (forall k, (k <= n)%nat -> Rabs (slope k) <= B) /\
  forall k, (k < n)%nat ->
    let y := slope k in let ynext := slope (S k) in Rabs (ynext - y) <= K * τ /\ «discreteRiccati».

(** The discrete comparison, with an explicit Ĉ: its C_T may be 2 B K, where B bounds the mean
    slopes and K τ their steps. Then n steps end before T_0, which the paper calls T*. *)
Theorem steps_end_before_T_0 (slope : nat -> R) (n : nat) (τ B K C_T C_Nτ Chat c y_0 T_0 : R) :
  0 < τ -> slope O = y_0 -> obeys_discrete_riccati slope n τ C_Nτ B K ->
  2 * B * K <= C_T -> 0 < Chat ->
  «Chat» ->
  «discreteCriticalSlope» ->
  «blowUpTime» ->
  let T := INR n * τ in
  «regularityEnds».
Proof.
  intros ? ? [bounded steps] ? ? ? critical -> T ?.
  assert (0 < c) by (rewrite critical; now apply sqrt_lt_R0).
  assert (c ^ 2 = Chat) by (rewrite critical; apply pow2_sqrt; lra).
  apply (discrete_comparison c y_0 ltac:(lra) slope n τ C_Nτ B K); auto; [nra | |];
    intros k [? ?]%steps; lra.
Qed.

(** The hypotheses can be met. With these numbers Ĉ = 1 + 2 B K τ = 3.1, and -2 < -√Ĉ. *)
Theorem a_sequence_obeys_riccati :
  obeys_discrete_riccati (fun k => -2 - 0.35 * INR k) 2 0.1 1 3 3.5.
Proof.
  split; intros k ?; assert (k = 0 \/ k = 1 \/ k = 2)%nat as [-> | [-> | ->]] by lia; try lia;
    simpl; rewrite Rabs_le_between; lra.
Qed.
