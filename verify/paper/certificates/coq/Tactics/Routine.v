(** Tells the theorems that have content from those that only rearrange what they assume.

    A theorem is routine if it follows once its abbreviations, sums and matrices are unfolded, by
    multiplying out and by adding multiples of its hypotheses. Derivatives and P_N may be taken term
    by term, but no other law of calculus and no fact of analysis may be used. *)
From Wavecheck Require Import Identities.

(** The operator on each term of t. The two rules are its own for a sum and for a multiple. *)
Ltac termwise operator sum multiple t :=
  lazymatch t with
  | add ?f ?g =>
      let f' := termwise operator sum multiple f in let g' := termwise operator sum multiple g in
      constr:(sum _ _ _ _ f' g')
  | ?r · ?f => let f' := termwise operator sum multiple f in constr:(multiple r _ _ f')
  | _ =>
      lazymatch constr:(operator t) with
      | derivative ?k (const ?r) => constr:(derivative_const k r)
      | ?same => constr:(eq_refl same)
      end
  end.

Ltac spread t :=
  let under operator sum multiple inner :=
    let g := right_side inner in
    let outer := termwise operator sum multiple g in constr:(eq_trans (f_equal operator inner) outer) in
  lazymatch t with
  | @add ?calculus ?f ?g => on_both spread (@add calculus) f g
  | @mul ?calculus ?f ?g => on_both spread (@mul calculus) f g
  | @derivative ?c ?k ?f =>
      let inner := spread f in under (@derivative c k) (@sum_rule c k) (@multiple_rule c k) inner
  | @P_N ?c ?f =>
      let inner := spread f in let terms := followed_by inner expanded in
      under (@P_N c) (@project_sum c) (@project_multiple c) terms
  | _ => constr:(eq_refl t)
  end.

(** Puts before the goal what the field t comes to at the point p. *)
Ltac state_value p t :=
  let terms := spread t in let t' := right_side terms in let number := evaluated p t' in
  generalize (eq_trans (f_equal (value p) terms) number).

Ltac state_equation p equation :=
  lazymatch type of equation with
  | ?f = ?g => generalize (f_equal (value p) equation); state_value p f; state_value p g
  end.

Ltac rearrange :=
  take_apart;
  try lazymatch goal with
  | |- context [value _ _] =>
      repeat rewrite ?derivative_add, ?derivative_scale, ?derivative_const, ?value_add, ?value_mul, ?value_const in *
  end;
  try lazymatch goal with
  | |- ?f == ?g =>
      apply same_values; let p := fresh "p" in intros p;
      state_value p f; state_value p g; for_each_equation ltac:(state_equation p)
  end;
  order_factors; intros; lra.

Ltac classify theorem :=
  let statement := type of theorem in
  tryif assert_succeeds (assert statement by rearrange) then idtac "Kind: routine" else idtac "Kind: content".
