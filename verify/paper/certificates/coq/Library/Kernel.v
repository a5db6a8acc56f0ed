(** Two estimates from the periodic Green kernel G of Λ. In each, a sum of squares is the
    derivative of a function whose rise over a period is what has to be positive. *)
From Wavecheck Require Export Waves.

Definition kernel_peak (L : R) : R := 1 / 2 * (cosh (L / 2) / sinh (L / 2)).

Lemma kernel_exists L x0 : 0 < L ->
  exists G G' : R -> R,
    has_derivative G G' /\ has_derivative G' G /\ (forall x, - G x <= G' x <= G x) /\
    G x0 = kernel_peak L /\ G (x0 + L) = kernel_peak L /\ G' x0 = - 1/2 /\ G' (x0 + L) = 1/2.
Proof.
  intros. assert (positive : 0 < sinh (L / 2)) by (rewrite <- sinh_0; apply sinh_lt; lra).
  exists (fun x => cosh (x - x0 - L / 2) * / (2 * sinh (L / 2))).
  exists (fun x => sinh (x - x0 - L / 2) * / (2 * sinh (L / 2))).
  replace (x0 - x0 - L / 2) with (- (L / 2)) by ring. replace (x0 + L - x0 - L / 2) with (L / 2) by field.
  assert (0 < / (2 * sinh (L / 2))) by (apply Rinv_0_lt_compat; lra).
  split; [|split; [|split]].
  - intros. differentiate. unfold Rminus. ring.
  - intros. differentiate. unfold Rminus. ring.
  - intros x. generalize (x - x0 - L / 2). intros y. generalize dependent (/ (2 * sinh (L / 2))).
    intros. unfold cosh, sinh. pose proof (exp_pos y). pose proof (exp_pos (- y)). nra.
  - unfold kernel_peak, cosh, sinh in *. rewrite Ropp_involutive. repeat split; field; lra.
Qed.

Lemma discriminant a b c : (forall l, 0 <= c - 2 * l * b + l ^ 2 * a) -> 0 <= a -> b ^ 2 <= a * c.
Proof.
  intros nonnegative [positive | <-].
  - specialize (nonnegative (b / a)). replace (c - _ + _) with (c - b ^ 2 / a) in nonnegative by (field; lra).
    rewrite Rmult_comm. apply Rle_div_l; lra.
  - destruct (Req_dec b 0) as [-> | ?]; [lra|]. specialize (nonnegative ((c + 1) / (2 * b))).
    replace (c - _ + _) with (-1) in nonnegative by now field. lra.
Qed.

Lemma zero_is_periodic L : periodic_C1 L (fun _ => 0) (fun _ => 0).
Proof. split; [|split]; intros; [now auto_derive | apply continuous_const | easy]. Qed.

(** The square of the H¹ norm of u - l (G - m), multiplied out. *)
Lemma distance_to_kernel L u u' x0 l m : 0 < L -> periodic_C1 L u u' ->
  0 <= H1_square L u u' - 2 * l * (u x0 - m * RInt u 0 L) + l ^ 2 * (kernel_peak L - 2 * m + m ^ 2 * L).
Proof.
  intros ? (slope & u'_continuous & repeats). pose proof (continuous_of_derivative _ _ slope).
  destruct (kernel_exists L x0) as (G & G' & ? & ? & _ & G0 & G1 & G'0 & G'1); auto.
  destruct (primitive_over_a_period u L) as (M & ? & mass); auto; [apply repeats|].
  destruct (primitive_over_a_period (fun x => u x * u x + u' x * u' x) L) as (E & ? & energy).
  { intros x. apply (continuous_plus (fun x => u x * u x) (fun x => u' x * u' x));
      [apply (continuous_mult u u) | apply (continuous_mult u' u')]; auto. }
  { intros x. now destruct (repeats x) as [-> ->]. }
  set (W x := E x - 2 * l * (G' x * u x - m * M x) + l ^ 2 * (G x * G' x - 2 * m * G' x + m ^ 2 * x)).
  assert (rise : W x0 <= W (x0 + L)).
  { apply (rises W (fun x => (u x - l * (G x - m)) ^ 2 + (u' x - l * G' x) ^ 2)); [lra | |]; intros x.
    - unfold W. differentiate. ring.
    - apply Rplus_le_le_0_compat; apply pow2_ge_0. }
  unfold W in rise. rewrite G0, G1, G'0, G'1, (proj1 (repeats x0)), mass, energy in rise.
  unfold H1_square. lra.
Qed.

(** m = 0 gives the constant for all functions, and m = 1 / L that for mean zero. *)
Lemma embedding_with L u u' x m : 0 < L -> periodic_C1 L u u' -> m * RInt u 0 L = 0 ->
  Rabs (u x) <= sqrt (kernel_peak L - 2 * m + m ^ 2 * L) * sqrt (H1_square L u u').
Proof.
  intros L_positive regular mean.
  assert (constant : 0 <= kernel_peak L - 2 * m + m ^ 2 * L).
  { generalize (distance_to_kernel L _ _ x 1 m L_positive (zero_is_periodic L)).
    unfold H1_square. rewrite !RInt_const. cbn. lra. }
  rewrite <- sqrt_mult_alt, <- sqrt_Rsqr_abs, Rsqr_pow2 by assumption.
  apply sqrt_le_1_alt, discriminant; auto.
  intros l. generalize (distance_to_kernel L u u' x l m L_positive regular). rewrite mean. lra.
Qed.

(** If A - A'' = u² + u'²/2, then A ≥ u²/2. *)
Lemma pressure_above L x0 (u u' A A' : R -> R) :
  0 < L -> has_derivative u u' -> has_derivative A A' ->
  has_derivative A' (fun x => A x - (u x ^ 2 + 1/2 * u' x ^ 2)) ->
  u (x0 + L) = u x0 -> A (x0 + L) = A x0 -> A' (x0 + L) = A' x0 -> 1/2 * u x0 ^ 2 <= A x0.
Proof.
  intros ? ? ? ? u_repeats A_repeats A'_repeats.
  destruct (kernel_exists L x0) as (G & G' & ? & ? & gentle & G0 & G1 & G'0 & G'1); auto.
  set (W x := G' x * (A x - 1/2 * u x ^ 2) - G x * A' x).
  assert (rise : W x0 <= W (x0 + L)).
  { apply (rises W (fun x => (G x + G' x) / 4 * (u x - u' x) ^ 2 + (G x - G' x) / 4 * (u x + u' x) ^ 2));
      [lra | |]; intros x.
    - unfold W. differentiate. field.
    - specialize (gentle x). apply Rplus_le_le_0_compat; apply Rmult_le_pos; try apply pow2_ge_0; lra. }
  unfold W in rise. rewrite G0, G1, G'0, G'1, u_repeats, A_repeats, A'_repeats in rise. lra.
Qed.
