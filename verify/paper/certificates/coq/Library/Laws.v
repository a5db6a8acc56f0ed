(** First consequences of the laws of a calculus. *)
From Coq Require Import Reals Lra.
From Wavecheck Require Export Calculus.

(** Turns an equation of fields into one of their values at a point. *)
Ltac at_a_point := apply same_values; intros; repeat rewrite ?value_add, ?value_mul, ?value_const.

Section Laws.
  Context {calculus : Calculus}.

  Lemma derivative_scale k r f : derivative k (r · f) = r · derivative k f.
  Proof. rewrite derivative_mul, derivative_const. at_a_point; ring. Qed.

  Lemma zero_is_multiple : const 0 = 0 · const 0.
  Proof. at_a_point; ring. Qed.

  Lemma integral_zero : integral (const 0) = 0.
  Proof. rewrite zero_is_multiple, integral_scale. ring. Qed.

  Lemma P_N_zero : P_N (const 0) = const 0.
  Proof. rewrite zero_is_multiple, P_N_scale. at_a_point; ring. Qed.

  Lemma Λ_zero : Λ (const 0) = const 0.
  Proof. apply helmholtz_kernel. rewrite Λ_inverts. at_a_point; ring. Qed.

  (** To prove f = g, apply 1 - ∂ₓ² to both sides. *)
  Lemma helmholtz_injective f g : f + dx (dx g) == g + dx (dx f) -> f = g.
  Proof.
    intros images.
    assert (difference : f - g == const 0).
    { apply helmholtz_kernel. rewrite !derivative_add, !derivative_scale. at_a_point.
      apply (f_equal (value p)) in images. rewrite !value_add in images. lra. }
    at_a_point. apply (f_equal (value p)) in difference.
    rewrite value_add, value_mul, !value_const in difference. lra.
  Qed.

  Lemma by_parts primitive f g : f == g + dx primitive -> integral f = integral g.
  Proof. intros ->. rewrite integral_add, integral_dx. ring. Qed.

  (** The Galerkin space S_N is where P_N f = f. *)
  Lemma galerkin_add f g : P_N f = f -> P_N g = g -> P_N (f + g) == f + g.
  Proof. rewrite P_N_add. congruence. Qed.

  Lemma galerkin_scale r f : P_N f = f -> P_N (r · f) = r · f.
  Proof. rewrite P_N_scale. congruence. Qed.

  Lemma galerkin_derivative k f : P_N f = f -> P_N (derivative k f) = derivative k f.
  Proof. rewrite <- derivative_P_N. congruence. Qed.

  Lemma galerkin_sum n f :
    (forall i, (i < n)%nat -> P_N (f i) = f i) -> P_N (field_sum n f) = field_sum n f.
  Proof. induction n; simpl; intros; [apply P_N_zero | apply galerkin_add; auto]. Qed.

  (** Against a field of S_N the projection can be dropped. *)
  Lemma drop_P_N f g : P_N f = f -> integral (f * P_N g) = integral (f * g).
  Proof. rewrite P_N_symmetric. congruence. Qed.
End Laws.

(** Proves that a field lies in S_N from how it is made. *)
Ltac in_galerkin_space :=
  solve [auto 12 using galerkin_add, galerkin_scale, galerkin_derivative, P_N_twice, P_N_zero].
