(** The embedding, the sign of the pressure and Jensen's inequality, in the mean. *)
From Wavecheck Require Export Kernel.

Lemma bounds_on_a_wave L C_0 height slope pressure energy :
  0 < L -> sqrt (kernel_peak L - 1 / L) <= C_0 -> on_a_wave L height slope pressure energy ->
  height ^ 2 <= C_0 ^ 2 * energy /\ 1 / 2 * height ^ 2 <= pressure.
Proof.
  intros L_positive large (u & u' & A & A' & x & regular & mean & A_regular & solves & -> & _ & -> & ->).
  split; [|apply (pressure_above L x u u' A A'); auto; try apply regular; apply A_regular].
  assert (bound := embedding_with L u u' x (1 / L) L_positive regular ltac:(rewrite mean; ring)).
  replace (_ - _ + _) with (kernel_peak L - 1 / L) in bound by (field; lra).
  rewrite <- (pow2_sqrt (H1_square L u u')), <- pow2_abs, <- Rpow_mult_distr.
  - apply pow_incr. pose proof (Rabs_pos (u x)). pose proof (sqrt_pos (H1_square L u u')). nra.
  - generalize (distance_to_kernel L u u' x 0 0 L_positive regular). lra.
Qed.

Section Means.
  Context {probability : Probability}.

  Lemma above_a_line r c X Y :
    has_mean X -> has_mean Y -> (forall ω, r * X ω + c <= Y ω) -> r * E X + c <= E Y.
  Proof.
    intros X_mean ? ?. destruct (E_const c) as [c_mean constant].
    destruct (E_linear r X _ X_mean c_mean) as [? line]. rewrite constant in line.
    rewrite <- line. now apply E_monotone.
  Qed.

  Lemma bounds_in_the_mean {L C_0 height slope pressure energy} :
    0 < L -> sqrt (kernel_peak L - 1 / L) <= C_0 -> random_wave L height slope pressure energy ->
    let square := E (fun ω => height ω ^ 2) in
    E slope ^ 2 <= E (fun ω => slope ω ^ 2) /\ square <= C_0 ^ 2 * E energy /\
    0 <= E pressure /\ 1 / 2 * square <= E pressure.
  Proof.
    intros L_positive large (waves & ? & ? & ? & ? & energy_mean) square.
    assert (bounds := fun ω => bounds_on_a_wave L C_0 _ _ _ _ L_positive large (waves ω)).
    assert (2 * E slope * E slope + - E slope ^ 2 <= E (fun ω => slope ω ^ 2)).
    { apply above_a_line; auto. intros ω. pose proof (pow2_ge_0 (slope ω - E slope)). lra. }
    assert (0 * E slope + 0 <= square) by (apply above_a_line; auto; intros; nra).
    assert (1 / 2 * square + 0 <= E pressure).
    { apply above_a_line; auto. intros ω. specialize (bounds ω). lra. }
    destruct (E_const 0) as [zero_mean zero], (E_linear (C_0 ^ 2) _ _ energy_mean zero_mean) as [? line].
    enough (square <= C_0 ^ 2 * E energy + E (fun _ => 0)) by lra.
    rewrite <- line. apply E_monotone; auto. intros ω. specialize (bounds ω). lra.
  Qed.
End Means.
