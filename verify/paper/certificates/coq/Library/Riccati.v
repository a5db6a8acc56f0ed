(** Comparison with z' = -z²/2 + c²/2, z(0) = y₀ < -c, in continuous and in discrete time. *)
From Wavecheck Require Export Derivatives.

Section Riccati.
  Variables c y0 : R.
  Hypothesis steep : y0 < - c < 0.

  Definition blow_up_time := 1 / c * ln ((c - y0) / (- y0 - c)).
  Definition numerator t := c - y0 + (- c - y0) * exp (c * t).
  Definition denominator t := c - y0 - (- c - y0) * exp (c * t).

  (** y ≤ z(t), with the denominator of z cleared, so that it also has a meaning where z blows up. *)
  Definition under t y := 0 <= - y * denominator t - c * numerator t.

  Lemma denominator_vanishes : denominator blow_up_time = 0.
  Proof.
    unfold denominator, blow_up_time. replace (c * _) with (ln ((c - y0) / (- y0 - c))) by (field; lra).
    rewrite exp_ln; [field | apply Rdiv_lt_0_compat]; lra.
  Qed.

  Lemma denominator_positive t : t < blow_up_time -> 0 < denominator t.
  Proof.
    intros. pose proof denominator_vanishes. unfold denominator in *.
    assert (exp (c * t) < exp (c * blow_up_time)) by (apply exp_increasing; nra). nra.
  Qed.

  Lemma blow_up_time_positive : 0 < blow_up_time.
  Proof.
    apply Rmult_lt_0_compat; [apply Rdiv_lt_0_compat; lra|].
    rewrite <- ln_1. apply ln_increasing; [|apply Rlt_div_r]; lra.
  Qed.

  Lemma under_at_start : under 0 y0.
  Proof. unfold under, denominator, numerator. rewrite Rmult_0_r, exp_0. lra. Qed.

  Lemma nothing_under_at_blow_up y : ~ under blow_up_time y.
  Proof.
    unfold under. pose proof denominator_vanishes as zero. rewrite zero.
    unfold denominator, numerator in *. nra.
  Qed.

  Definition subsolution (y y' : R -> R) a b :=
    (forall t, continuous y t) /\
    forall t, a < t < b -> is_derive y t (y' t) /\ y' t <= - 1/2 * y t ^ 2 + 1/2 * c ^ 2.

  (** The margin q of [under] has q' ≥ (c - y) q / 2, so it keeps its sign. *)
  Lemma stays_under y y' a b :
    a <= b <= blow_up_time -> subsolution y y' a b -> under a (y a) -> under b (y b).
  Proof.
    intros times [y_continuous falls].
    apply (keeps_sign (fun t => - y t * denominator t - c * numerator t)
      (fun t => - y' t * denominator t + c * (y t - c) * (- c - y0) * exp (c * t))
      (fun t => (c - y t) * / 2)); [tauto | | |]; intros t.
    - apply (continuous_comp y (fun v => (c - v) * / 2)); auto.
      apply (ex_derive_continuous (fun v => (c - v) * / 2)). now auto_derive.
    - apply (continuous_minus (fun t => - y t * denominator t) (fun t => c * numerator t)).
      + apply (continuous_mult (fun t => - y t) denominator); [now apply (continuous_opp y)|].
        apply (ex_derive_continuous denominator). unfold denominator. now auto_derive.
      + apply (ex_derive_continuous (fun t => c * numerator t)). unfold numerator. now auto_derive.
    - intros inside. destruct (falls t inside) as [slope below]. split.
      + unfold denominator, numerator. auto_derive; [eexists; apply slope|].
        rewrite (is_derive_unique (fun x : R => y x) _ _ slope). ring.
      + assert (0 <= denominator t * (- 1/2 * y t ^ 2 + 1/2 * c ^ 2 - y' t)).
        { apply Rmult_le_pos; [left; apply denominator_positive|]; lra. }
        unfold denominator, numerator in *. lra.
  Qed.

  Lemma ends_before_blow_up y y' a b :
    a <= b -> a < blow_up_time -> subsolution y y' a b -> under a (y a) ->
    b < blow_up_time /\ under b (y b).
  Proof.
    intros ? ? [y_continuous falls] start.
    assert (reaches : forall t, a <= t <= blow_up_time -> t <= b -> under t (y t)).
    { intros t ? ?. apply (stays_under y y' a); auto. split; auto. intros. apply falls. lra. }
    assert (b < blow_up_time).
    { apply Rnot_le_lt. intros late. apply (nothing_under_at_blow_up (y blow_up_time)), reaches; lra. }
    split; [|apply reaches]; lra.
  Qed.

  Lemma continuous_comparison y y' t :
    0 <= t -> y 0 = y0 -> subsolution y y' 0 t ->
    t < blow_up_time /\ y t <= - c * (numerator t / denominator t).
  Proof.
    intros ? start falls. destruct (ends_before_blow_up y y' 0 t) as [early below];
      rewrite ?start; auto using blow_up_time_positive, under_at_start.
    split; auto. pose proof (denominator_positive t early). unfold under in below.
    replace (- c * _) with (- c * numerator t / denominator t) by (field; lra). apply Rle_div_r; lra.
  Qed.

  (** Between two steps the square of the interpolant exceeds that at the start by at most 2 B K τ. *)
  Lemma interpolation_error y change e B bound :
    Rabs y <= B -> Rabs (y + change) <= B -> Rabs change <= bound ->
    0 <= e <= change \/ change <= e <= 0 -> (y + e) ^ 2 - y ^ 2 <= 2 * B * bound.
  Proof.
    rewrite !Rabs_le_between. intros.
    replace (_ - _) with ((2 * y + e) * e) by ring. apply (Rle_trans _ _ _ (Rle_abs _)).
    rewrite Rabs_mult. apply Rmult_le_compat; try apply Rabs_pos; apply Rabs_le; lra.
  Qed.

  Lemma discrete_comparison (y : nat -> R) n τ C B K :
    0 < τ -> y O = y0 -> C + 2 * B * K * τ <= c ^ 2 ->
    (forall k, (k <= n)%nat -> Rabs (y k) <= B) ->
    (forall k, (k < n)%nat -> Rabs (y (S k) - y k) <= K * τ) ->
    (forall k, (k < n)%nat -> (y (S k) - y k) / τ <= - 1/2 * y k ^ 2 + 1/2 * C) ->
    INR n * τ < blow_up_time /\ under (INR n * τ) (y n).
  Proof.
    intros ? start margin bounded slow falls. induction n as [|n earlier].
    { simpl. rewrite Rmult_0_l, start. auto using blow_up_time_positive, under_at_start. }
    destruct earlier as [early below]; auto.
    rewrite S_INR, Rmult_plus_distr_r, Rmult_1_l. set (a := INR n * τ) in *.
    specialize (falls n (le_n _)). set (rate := (y (S n) - y n) / τ) in *.
    assert (next : y (S n) = y n + rate * τ) by (unfold rate; field; lra).
    replace (y (S n)) with (y n + rate * (a + τ - a)) by lra.
    apply (ends_before_blow_up (fun t => y n + rate * (t - a)) (fun _ => rate) a); [lra | lra | split |].
    - intros t. apply (ex_derive_continuous (fun t => y n + rate * (t - a))). now auto_derive.
    - intros t inside. split; [differentiate; ring|].
      enough ((y n + rate * (t - a)) ^ 2 - y n ^ 2 <= 2 * B * (K * τ)) by lra.
      apply (interpolation_error _ (y (S n) - y n)); auto.
      + rewrite Rplus_minus. auto.
      + destruct (Rle_dec 0 rate); [left | right]; nra.
    - now replace (y n + rate * (a - a)) with (y n) by ring.
  Qed.
End Riccati.
