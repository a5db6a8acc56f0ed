(** Smooth functions of period L, with their derivative and their Riemann integral. *)
From Coq Require Import FunctionalExtensionality Classical_Prop.
From Wavecheck Require Export Derivatives.

Fixpoint differentiable (n : nat) (f : R -> R) : Prop :=
  match n with O => True | S k => exists f', has_derivative f f' /\ differentiable k f' end.

Definition smooth (f : R -> R) : Prop := forall n, differentiable n f.

Lemma differentiable_less n : forall f, differentiable (S n) f -> differentiable n f.
Proof. induction n; [easy|]. intros f (f' & ? & ?). exists f'. auto. Qed.

Lemma smooth_const r : smooth (fun _ => r).
Proof.
  intros n. revert r. induction n; [easy|].
  exists (fun _ => 0). split; auto. intros. now auto_derive.
Qed.

Lemma differentiable_add n :
  forall f g, differentiable n f -> differentiable n g -> differentiable n (fun x => f x + g x).
Proof.
  induction n; [easy|]. intros f g (f' & ? & ?) (g' & ? & ?).
  exists (fun x => f' x + g' x). split; auto. intros. differentiate. ring.
Qed.

Lemma differentiable_mul n :
  forall f g, differentiable n f -> differentiable n g -> differentiable n (fun x => f x * g x).
Proof.
  induction n; [easy|]. intros f g F G.
  pose proof (differentiable_less _ _ F). pose proof (differentiable_less _ _ G).
  destruct F as (f' & ? & ?), G as (g' & ? & ?).
  exists (fun x => f' x * g x + f x * g' x). split.
  - intros. differentiate. ring.
  - apply differentiable_add; auto.
Qed.

Lemma smooth_has_derivative f : smooth f -> has_derivative f (Derive f).
Proof. intros F x. destruct (F 1%nat) as (f' & known & _). apply Derive_correct. eexists. apply known. Qed.

Lemma smooth_Derive f : smooth f -> smooth (Derive f).
Proof.
  intros F n. destruct (F (S n)) as (f' & ? & ?). replace (Derive f) with f'; auto.
  extensionality x. symmetry. now apply is_derive_unique.
Qed.

Record periodic (L : R) := Periodic {
  graph :> R -> R;
  is_smooth : smooth graph;
  repeats : forall x, graph (x + L) = graph x
}.
Arguments graph {L}.
Arguments is_smooth {L}.
Arguments repeats {L}.

Section Operations.
  Context {L : R}.
  Implicit Types f g : periodic L.

  Lemma same_graph f g : (forall x, f x = g x) -> f = g.
  Proof.
    destruct f as [f], g as [g]. simpl. intros equal. apply functional_extensionality in equal.
    subst. f_equal; apply proof_irrelevance.
  Qed.

  Lemma derivative_of f : has_derivative f (Derive f).
  Proof. apply smooth_has_derivative, is_smooth. Qed.

  Lemma periodic_continuous f x : continuous f x.
  Proof. apply (continuous_of_derivative _ _ (derivative_of f)). Qed.

  Lemma Derive_repeats f x : Derive f (x + L) = Derive f x.
  Proof.
    symmetry. apply is_derive_unique, (is_derive_ext (fun x => f (x + L))); [apply repeats|].
    pose proof (derivative_of f). differentiate. ring.
  Qed.

  Definition constant (r : R) : periodic L := Periodic L (fun _ => r) (smooth_const r) (fun _ => eq_refl).

  Definition sum_of f g : periodic L :=
    Periodic L (fun x => f x + g x)
      (fun n => differentiable_add n f g (is_smooth f n) (is_smooth g n))
      (fun x => f_equal2 Rplus (repeats f x) (repeats g x)).

  Definition product_of f g : periodic L :=
    Periodic L (fun x => f x * g x)
      (fun n => differentiable_mul n f g (is_smooth f n) (is_smooth g n))
      (fun x => f_equal2 Rmult (repeats f x) (repeats g x)).

  Definition slope f : periodic L := Periodic L (Derive f) (smooth_Derive f (is_smooth f)) (Derive_repeats f).

  Definition area f : R := RInt f 0 L.
End Operations.

Infix "⊕" := sum_of (at level 50, left associativity).
Infix "⊗" := product_of (at level 40, left associativity).
Notation "r ⊙ f" := (constant r ⊗ f) (at level 40, left associativity).

Ltac on_graphs := apply same_graph; intros; cbn [graph sum_of product_of constant].

Section Rules.
  Context {L : R}.
  Implicit Types f g : periodic L.

  Lemma slope_is f g : has_derivative f g -> slope f = g.
  Proof. intros. apply same_graph. intros. now apply is_derive_unique. Qed.

  Lemma slope_add f g : slope (f ⊕ g) = slope f ⊕ slope g.
  Proof.
    apply slope_is. intros. simpl.
    pose proof (derivative_of f). pose proof (derivative_of g). differentiate. ring.
  Qed.

  Lemma slope_mul f g : slope (f ⊗ g) = slope f ⊗ g ⊕ f ⊗ slope g.
  Proof.
    apply slope_is. intros. simpl.
    pose proof (derivative_of f). pose proof (derivative_of g). differentiate. ring.
  Qed.

  Lemma slope_constant r : slope (constant r) = constant 0 :> periodic L.
  Proof. apply slope_is. intros. simpl. now auto_derive. Qed.

  Lemma slope_scale r f : slope (r ⊙ f) = r ⊙ slope f.
  Proof. rewrite slope_mul, slope_constant. on_graphs. ring. Qed.

  Lemma integrable f : ex_RInt f 0 L.
  Proof. apply (ex_RInt_continuous f). intros. apply periodic_continuous. Qed.

  Lemma area_add f g : area (f ⊕ g) = area f + area g.
  Proof. exact (@RInt_plus R_CompleteNormedModule f g 0 L (integrable f) (integrable g)). Qed.

  Lemma area_scale r f : area (r ⊙ f) = r * area f.
  Proof. exact (@RInt_scal R_CompleteNormedModule f 0 L r (integrable f)). Qed.

  Lemma area_constant r : area (constant r : periodic L) = L * r.
  Proof. unfold area. cbn [graph constant]. rewrite RInt_const. cbn. ring. Qed.

  Lemma area_slope f : area (slope f) = 0.
  Proof.
    unfold area. simpl. rewrite RInt_Derive.
    - rewrite <- (repeats f 0), Rplus_0_l. lra.
    - intros. eexists. apply derivative_of.
    - intros. apply (periodic_continuous (slope f)).
  Qed.
End Rules.
