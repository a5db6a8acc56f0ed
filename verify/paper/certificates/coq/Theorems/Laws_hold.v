(** The laws of Calculus.v can all be met, so a theorem that assumes them is not empty. *)
From Wavecheck Require Import Torus Families.

(** The smooth functions of period L, with a time t and two parameters a and b of the state. *)
Definition model {L : R} (L_positive : 0 < L) (N : nat) : Calculus :=
  let moving := families (torus L_positive N) Time 0 ltac:(discriminate) in
  families (families moving First 0 ltac:(discriminate)) Second 0 ltac:(discriminate).

(** For every L and N the laws have a model. Its fields include the smooth functions of period L, its
    four derivatives are those of analysis, and those in time and in the state do not always vanish. *)
Example laws_have_a_model (L : R) (N : nat) :
  (* The period is positive. *)
  forall (L_positive : 0 < L),
  let calculus := model L_positive N in
  let at_ x t a b f := @value calculus (b, (a, (t, x))) f in
  (forall g : periodic L, exists f, forall x t a b, at_ x t a b f = g x) /\
  (forall f x t a b,
    is_derive (fun x => at_ x t a b f) x (at_ x t a b (dx f)) /\
    is_derive (fun t => at_ x t a b f) t (at_ x t a b (dt f)) /\
    is_derive (fun a => at_ x t a b f) a (at_ x t a b (derivative First f)) /\
    is_derive (fun b => at_ x t a b f) b (at_ x t a b (derivative Second f))) /\
  forall k, k <> Space -> exists f : @field calculus, derivative k f = const 1.
Proof.
  intros L_positive calculus at_. split; [|split].
  - intros g. unshelve eexists; [do 3 apply at_rest; exact g | reflexivity].
  - intros f x t a b. split; [|split; [|split]].
    + exact (derivative_of (f b a t) x).
    + exact (true_derivative _ _ 0 _ (f b a) x t).
    + exact (true_derivative _ _ 0 _ (f b) (t, x) a).
    + exact (true_derivative _ _ 0 _ f (a, (t, x)) b).
  - intros [] ?; [easy | | |].
    + do 2 (apply old_direction_moves; [discriminate|]). apply new_direction_moves.
    + apply old_direction_moves; [discriminate|]. apply new_direction_moves.
    + apply new_direction_moves.
Qed.

(** On the torus, the space where P_N f = f holds every wave of the modes 1 to N. *)
Example galerkin_space_holds_the_waves (L : R) (N k : nat) (A B : R) :
  (* The period is positive. *)
  forall (L_positive : 0 < L),
  (* k is one of these modes. *)
  (1 <= k <= N)%nat ->
  exists f : periodic L,
    @P_N (torus L_positive N) f = f /\
    forall x, f x = A * cos (2 * PI * INR k / L * x) + B * sin (2 * PI * INR k / L * x).
Proof. intros. exists (wave L_positive k A B). split; [now apply projection_keeps_wave | reflexivity]. Qed.
