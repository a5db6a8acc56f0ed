(** How a symplectic Runge-Kutta step changes a bilinear form, for any number of stages. *)
From Coq Require Import Reals Lra.
From Wavecheck Require Export Sums Laws.

Definition symplectic (s : nat) (a : nat -> nat -> R) (b : nat -> R) : Prop :=
  forall i j, (i < s)%nat -> (j < s)%nat -> b i * a i j + b j * a j i = b i * b j.

Section RungeKutta.
  Context {calculus : Calculus}.

  Definition linear_form (l : field -> R) : Prop := forall f r g, l (f + r · g)%F = l f + r * l g.

  Definition bilinear (B : field -> field -> R) : Prop :=
    (forall f, linear_form (B f)) /\ (forall g, linear_form (fun f => B f g)).

  Variables (s : nat) (τ : R).

  (** y + τ ∑ wⱼ Qⱼ: a stage if w is a row of the matrix, and the end if w holds the weights. *)
  Definition advance (y : field) (w : nat -> R) (Q : nat -> field) : field :=
    y + τ · field_sum s (fun j => w j · Q j).

  Lemma form_of_advance l y w Q :
    linear_form l -> l (advance y w Q) = l y + τ * sum s (fun j => w j * l (Q j)).
  Proof.
    intros linear. unfold advance. rewrite linear. do 2 f_equal.
    induction s as [|n fewer]; simpl; [|now rewrite linear, fewer].
    pose proof (linear (const 0) 1 (const 0)) as twice.
    replace (const 0 + 1 · const 0)%F with (const 0) in twice by (at_a_point; ring). lra.
  Qed.

  Lemma symplectic_balance B a b y Q z P :
    bilinear B -> symplectic s a b ->
    B (advance y b Q) (advance z b P)
    = B y z + τ * sum s (fun i => b i * (B (Q i) (advance z (a i) P) + B (advance y (a i) Q) (P i))).
  Proof.
    intros [right left] condition.
    set (double w := sum s (fun i => sum s (fun j => w i j * B (Q i) (P j)))).
    assert (second_moves : forall w,
      sum s (fun i => b i * B (Q i) (advance z (w i) P))
      = sum s (fun i => b i * B (Q i) z) + τ * double (fun i j => b i * w i j)).
    { intros w. unfold double. rewrite <- sum_scale, <- sum_add. apply sum_ext. intros i _.
      rewrite (form_of_advance (B (Q i))) by auto.
      rewrite (sum_ext s (fun j => b i * w i j * _) (fun j => b i * (w i j * B (Q i) (P j)))), sum_scale;
        intros; ring. }
    assert (first_moves :
      sum s (fun i => b i * B (advance y (a i) Q) (P i))
      = sum s (fun i => b i * B y (P i)) + τ * double (fun i j => b j * a j i)).
    { unfold double. rewrite sum_swap, <- sum_scale, <- sum_add. apply sum_ext. intros i _.
      rewrite (form_of_advance (fun f => B f (P i))) by auto.
      rewrite (sum_ext s (fun j => b i * a i j * _) (fun j => b i * (a i j * B (Q j) (P i)))), sum_scale;
        intros; ring. }
    assert (cancels :
      double (fun i j => b i * b j) = double (fun i j => b i * a i j) + double (fun i j => b j * a j i)).
    { unfold double. rewrite <- sum_add. apply sum_ext. intros i ?.
      rewrite <- sum_add. apply sum_ext. intros j ?. rewrite <- condition by auto. ring. }
    rewrite (form_of_advance (fun f => B f _)), (form_of_advance (B y)) by auto.
    rewrite (sum_ext s (fun i => b i * (_ + _)) _ (fun i _ => Rmult_plus_distr_l _ _ _)), sum_add.
    rewrite (second_moves (fun _ => b)), (second_moves a), first_moves, cancels. ring.
  Qed.
End RungeKutta.
