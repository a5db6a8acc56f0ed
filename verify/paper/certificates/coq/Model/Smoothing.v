(** Λ = (1 - ∂ₓ²)⁻¹ on smooth periodic functions: it exists, and is unique. *)
From Wavecheck Require Export Periodic.

Section Smoothing.
  Context {L : R} (L_positive : 0 < L).
  Implicit Types f g : periodic L.

  Lemma no_resonance s : s <> 0 -> exp (s * L) - 1 <> 0.
  Proof. intros ? ?. assert (s * L = 0) by (apply exp_inv; rewrite exp_0; lra). nra. Qed.

  (** The periodic solution of g' = s g - f, by variation of the constant. *)
  Lemma resolvent s f : s <> 0 -> {g : periodic L | forall x, is_derive g x (s * g x - f x)}.
  Proof.
    intros nonzero. pose proof (no_resonance s nonzero). pose proof (derivative_of f).
    set (weighted y := exp (- (s * y)) * f y).
    assert (I' : has_derivative (RInt weighted 0) weighted).
    { apply integral_is_primitive. intros y. apply (ex_derive_continuous weighted).
      unfold weighted. auto_derive. eexists. apply derivative_of. }
    revert I'. generalize (RInt weighted 0 : R -> R). intros I I'.
    set (g x := exp (s * x) * ((exp (s * L) * I L - I 0) / (exp (s * L) - 1) - I x)).
    assert (solves : forall x, is_derive g x (s * g x - f x)).
    { intros x. unfold g. differentiate. unfold weighted. rewrite exp_Ropp.
      field. split; [assumption | apply Rgt_not_eq, exp_pos]. }
    assert (closes : g L = g 0) by (unfold g; rewrite Rmult_0_r, exp_0; now field).
    clearbody g. unshelve eexists (Periodic L g _ _); [| |exact solves].
    - intros n. induction n; [easy|]. exists (fun x => s * g x + -1 * f x). split.
      + intros. differentiate. ring.
      + apply differentiable_add; apply differentiable_mul; auto; try apply smooth_const. apply is_smooth.
    - intros x. enough (g (x + L) - g x = 0) by lra.
      rewrite (exponential_growth s (fun x => g (x + L) - g x)), Rplus_0_l, closes; [ring|].
      intros y. differentiate. rewrite repeats. ring.
  Qed.

  (** 1 - ∂ₓ² = (1 - ∂ₓ)(1 + ∂ₓ), and partial fractions. *)
  Lemma helmholtz_solvable f : {g | slope (slope g) = g ⊕ -1 ⊙ f}.
  Proof.
    destruct (resolvent 1 f) as [p ?]; [lra|]. destruct (resolvent (-1) f) as [m ?]; [lra|].
    exists (1/2 ⊙ p ⊕ -1/2 ⊙ m).
    rewrite (slope_is (_ ⊕ _) (1/2 ⊙ p ⊕ 1/2 ⊙ m)); [apply slope_is|]; intros; simpl; differentiate; field.
  Qed.

  Definition smoothed f : periodic L := proj1_sig (helmholtz_solvable f).

  Lemma smoothed_solves f : slope (slope (smoothed f)) = smoothed f ⊕ -1 ⊙ f.
  Proof. exact (proj2_sig (helmholtz_solvable f)). Qed.

  Lemma periodic_exponential s g : s <> 0 -> slope g = s ⊙ g -> forall x, g x = 0.
  Proof.
    intros nonzero grows.
    assert (formula : forall x, g x = exp (s * x) * g 0).
    { apply exponential_growth. intros x. change (is_derive g x ((s ⊙ g) x)).
      rewrite <- grows. apply derivative_of. }
    assert (start : g 0 = 0).
    { pose proof (formula (0 + L)) as around. rewrite repeats, Rplus_0_l in around.
      apply (Rmult_eq_reg_l (exp (s * L) - 1)); [lra | now apply no_resonance]. }
    intros x. rewrite formula, start. ring.
  Qed.

  (** If f'' = f, then f + f' and f - f' are exponentials, and periodic. *)
  Lemma helmholtz_unique f : slope (slope f) = f -> f = constant 0.
  Proof.
    intros solves.
    assert (vanishes : forall s, s = 1 \/ s = -1 -> forall x, (f ⊕ s ⊙ slope f) x = 0).
    { intros s sign. apply (periodic_exponential s); [lra|].
      rewrite slope_add, slope_scale, solves. on_graphs. destruct sign; subst s; ring. }
    on_graphs. generalize (vanishes 1 ltac:(auto) x) (vanishes (-1) ltac:(auto) x). simpl. lra.
  Qed.

  (** A linear operator that commutes with ∂ₓ commutes with Λ. *)
  Lemma commutes_with_smoothing (T : periodic L -> periodic L) :
    (forall f g, T (f ⊕ g) = T f ⊕ T g) -> (forall r f, T (r ⊙ f) = r ⊙ T f) ->
    (forall f, slope (T f) = T (slope f)) -> forall f, T (smoothed f) = smoothed (T f).
  Proof.
    intros additive homogeneous commutes f.
    assert (difference : T (smoothed f) ⊕ -1 ⊙ smoothed (T f) = constant 0).
    { apply helmholtz_unique.
      rewrite !slope_add, !slope_scale, !commutes, !smoothed_solves, additive, homogeneous.
      on_graphs. ring. }
    on_graphs. apply (f_equal (fun g : periodic L => g x)) in difference. simpl in difference. lra.
  Qed.
End Smoothing.
