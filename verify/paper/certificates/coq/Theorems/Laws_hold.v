(** The laws of Calculus.v can all be met, so a theorem that assumes them is not empty. *)
From Coq Require Import Lia.
From Wavecheck Require Import Torus Families.

(** For every L and N the laws have a model, built on the smooth functions of period L, in which
    the derivatives in time and in both variations of the state are true ones and not zero. *)
Theorem laws_have_a_model (L : R) (N : nat) :
  0 < L ->
  exists calculus : Calculus,
    const 1 <> const 0 /\ forall k, k <> Space -> exists f, derivative k f = const 1.
Proof.
  intros L_positive.
  set (moving := families (torus L_positive N) Time 0 ltac:(discriminate)).
  set (varied := families moving First 0 ltac:(discriminate)).
  set (model := families varied Second 0 ltac:(discriminate)).
  exists model. split.
  - intros equal. apply (f_equal (@value model (0, (0, (0, 0))))) in equal.
    rewrite !value_const in equal. lra.
  - intros [] ?; [easy | | |].
    + do 2 (apply old_direction_moves; [discriminate|]). apply new_direction_moves.
    + apply old_direction_moves; [discriminate|]. apply new_direction_moves.
    + apply new_direction_moves.
Qed.

(** On the torus, the space where P_N f = f holds every wave of the modes 1 to N. *)
Theorem galerkin_space_holds_the_waves (L : R) (L_positive : 0 < L) (N k : nat) (A B : R) :
  (1 <= k <= N)%nat ->
  exists f : periodic L,
    @P_N (torus L_positive N) f = f /\
    forall x, f x = A * cos (2 * PI * INR k / L * x) + B * sin (2 * PI * INR k / L * x).
Proof. exists (wave L_positive k A B). split; [now apply projection_keeps_wave | reflexivity]. Qed.
