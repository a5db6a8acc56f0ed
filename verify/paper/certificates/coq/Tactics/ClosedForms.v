(** Proves identities between real functions of one variable, with exp, ln and quotients. *)
From Wavecheck Require Export Derivatives.

Ltac side_conditions :=
  repeat split; try assumption; try lra;
  try (apply Rgt_not_eq, exp_pos); try (apply Rdiv_lt_0_compat; lra); nra.

Ltac by_the_rules := apply is_derive_unique; auto_derive; [solve [side_conditions] | reflexivity].

(** The derivative of an unknown function stays as it is. *)
Ltac take_derivatives :=
  repeat match goal with
  | |- context [Derive (fun x => ?f x)] => is_var f; progress change (Derive (fun x => f x)) with (Derive f)
  | |- context [Derive (fun x => Derive ?f x) ?t] =>
      erewrite (Derive_ext (fun x => Derive f x) _ t) by (intros; by_the_rules)
  | |- context [Derive ?f ?t] =>
      tryif is_var f then fail else
      let slope := fresh in eassert (slope : Derive f t = _) by by_the_rules; rewrite slope; clear slope
  end.

Ltac by_arithmetic := solve [ring | field; side_conditions].

(** Makes exponentials with equal arguments look alike, and cancels exp against ln. *)
Ltac gather_exponentials :=
  repeat match goal with
  | |- context [exp ?a] => replace (exp a) with 1 by (rewrite <- exp_0 at 1; f_equal; by_arithmetic)
  | |- context [exp ?a] =>
      lazymatch a with
      | context [ln ?q] => replace a with (ln q) by by_arithmetic; rewrite (exp_ln q) by side_conditions
      end
  end;
  repeat match goal with
  | |- context [exp ?a] =>
      let e := fresh "e" in pose proof (exp_pos a); set (e := exp a) in *;
      repeat match goal with
      | |- context [exp ?b] => replace (exp b) with e in * by (unfold e; f_equal; by_arithmetic)
      | _ : context [exp ?b] |- _ => replace (exp b) with e in * by (unfold e; f_equal; by_arithmetic)
      end;
      clearbody e
  end.

Ltac closed_form :=
  cbv beta zeta delta [cosh sinh]; intros; repeat lazymatch goal with |- _ /\ _ => split end;
  take_derivatives;
  repeat match goal with given : Derive _ _ = _ |- _ => rewrite given; clear given end;
  gather_exponentials; by_arithmetic.
