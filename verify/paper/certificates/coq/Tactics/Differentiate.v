(** Carries out the derivatives in a field, by the laws alone.

    No tactic is trusted: each builds a proof, which the kernel checks. Those here take a term t
    and return a proof of t = t', which is far quicker than rewriting step by step. *)
From Coq Require Import Reals.
From Wavecheck Require Export Laws.

Section Steps.
  Context {calculus : Calculus} (k : direction).
  Notation D := (derivative k).

  Lemma sum_rule f g f' g' : D f = f' -> D g = g' -> D (f + g) == f' + g'.
  Proof. intros <- <-. apply derivative_add. Qed.

  Lemma product_rule f g f' g' : D f = f' -> D g = g' -> D (f * g) == f' * g + f * g'.
  Proof. intros <- <-. apply derivative_mul. Qed.

  Lemma multiple_rule r f f' : D f = f' -> D (r · f) = r · f'.
  Proof. intros <-. apply derivative_scale. Qed.

  Lemma swap_rule l f f' g : D f = f' -> derivative l f' = g -> D (derivative l f) = g.
  Proof. intros <- <-. apply derivative_swap. Qed.

  Lemma Λ_rule f f' : D f = f' -> D (Λ f) = Λ f'.
  Proof. intros <-. apply derivative_Λ. Qed.

  Lemma P_N_rule f f' : D f = f' -> D (P_N f) = P_N f'.
  Proof. intros <-. apply derivative_P_N. Qed.

  Lemma zero_times f : 0 · f = const 0.
  Proof. at_a_point; ring. Qed.

  Lemma inner_first f g g' : f = g -> D g = g' -> D f = g'.
  Proof. now intros <-. Qed.
End Steps.

Ltac right_side proof := lazymatch type of proof with _ = ?right => right end.

(** Mixed derivatives are put in one order: Space outermost, then Time, First and Second. *)
Ltac goes_inside k l :=
  lazymatch constr:((k, l)) with
  | (Space, _) => false
  | (_, Space) => true
  | (Time, _) => false
  | (_, Time) => true
  | (Second, First) => true
  | _ => false
  end.

(** The derivative in the direction k of a term whose own derivatives are carried out. *)
Ltac derive k t :=
  lazymatch constr:((k, t)) with
  | (_, add ?f ?g) =>
      let f' := derive k f in let g' := derive k g in constr:(sum_rule k _ _ _ _ f' g')
  | (_, ?r · ?f) => let f' := derive k f in constr:(multiple_rule k r _ _ f')
  | (_, mul ?f ?g) =>
      let f' := derive k f in let g' := derive k g in constr:(product_rule k _ _ _ _ f' g')
  | (_, const ?r) => constr:(derivative_const k r)
  | (_, P_N ?f) => let f' := derive k f in constr:(P_N_rule k _ _ f')
  | (Space, dx (Λ ?f)) => constr:(Λ_inverts f)
  | (Space, _) => constr:(eq_refl (dx t))
  | (_, Λ ?f) =>
      let f' := derive k f in
      lazymatch right_side f' with
      | const 0 => constr:(eq_trans (Λ_rule k _ _ f') Λ_zero)
      | _ => constr:(Λ_rule k _ _ f')
      end
  | (_, derivative ?l ?f) =>
      lazymatch goes_inside k l with
      | true =>
          let inner := derive k f in let f' := right_side inner in
          let outer := derive l f' in constr:(swap_rule k _ _ _ _ inner outer)
      | false => constr:(eq_refl (derivative k t))
      end
  | _ =>
      match goal with
      | additive : independent_of_state t |- _ =>
          lazymatch k with First => constr:(proj1 additive) | Second => constr:(proj2 additive) end
      | _ => constr:(eq_refl (derivative k t))
      end
  end.

Ltac on_both transform operation f g :=
  let f' := transform f in let g' := transform g in constr:(f_equal2 operation f' g').

Ltac differentiated t :=
  lazymatch t with
  | @add ?calculus ?f ?g => on_both differentiated (@add calculus) f g
  | 0 · ?f => constr:(zero_times f)
  | @mul ?calculus ?f ?g => on_both differentiated (@mul calculus) f g
  | derivative ?k ?f =>
      let inner := differentiated f in let g := right_side inner in
      let outer := derive k g in constr:(inner_first k _ _ _ inner outer)
  | Λ ?f => let inner := differentiated f in constr:(f_equal Λ inner)
  | P_N ?f => let inner := differentiated f in constr:(f_equal P_N inner)
  | _ => constr:(eq_refl t)
  end.
