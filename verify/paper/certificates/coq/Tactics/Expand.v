(** Multiplies out, so that P_N and the integral can be taken term by term. *)
From Coq Require Import Reals.
From Wavecheck Require Export Differentiate.

Section Steps.
  Context {calculus : Calculus}.

  Lemma number_as_term r : const r = r · const 1.
  Proof. at_a_point; ring. Qed.

  Lemma field_as_term f : f = 1 · f.
  Proof. at_a_point; ring. Qed.

  Lemma sum_times f g h fh gh : f * h == fh -> g * h == gh -> (f + g) * h == fh + gh.
  Proof. intros <- <-. at_a_point; ring. Qed.

  Lemma times_sum f g h hf hg : h * f == hf -> h * g == hg -> h * (f + g) == hf + hg.
  Proof. intros <- <-. at_a_point; ring. Qed.

  Lemma number_times_term r s g : (r · const 1) * (s · g) == r * s · g.
  Proof. at_a_point; ring. Qed.

  Lemma term_times_number r s f : (r · f) * (s · const 1) == r * s · f.
  Proof. at_a_point; ring. Qed.

  Lemma term_times_term r s f g : (r · f) * (s · g) == r * s · (f * g).
  Proof. at_a_point; ring. Qed.

  Lemma project_sum f g Pf Pg : P_N f = Pf -> P_N g = Pg -> P_N (f + g) == Pf + Pg.
  Proof. intros <- <-. apply P_N_add. Qed.

  Lemma project_multiple r f Pf : P_N f = Pf -> P_N (r · f) = r · Pf.
  Proof. intros <-. apply P_N_scale. Qed.

  Lemma project_dx_Λ f : P_N (dx (Λ f)) = dx (Λ (P_N f)).
  Proof. now rewrite <- derivative_P_N, P_N_Λ. Qed.

  Lemma integrate_sum f g f' g' :
    integral f = integral f' -> integral g = integral g' -> integral (f + g) = integral (f' + g').
  Proof. rewrite !integral_add. congruence. Qed.

  Lemma integrate_multiple r f f' : integral f = integral f' -> integral (r · f) = integral (r · f').
  Proof. rewrite !integral_scale. congruence. Qed.

  Lemma drop_P_N_left f g : P_N f = f -> integral (P_N g * f) = integral (g * f).
  Proof. rewrite <- P_N_symmetric. congruence. Qed.
End Steps.

Ltac distributed f g :=
  lazymatch constr:((f, g)) with
  | (add ?p ?q, _) =>
      let pg := distributed p g in let qg := distributed q g in constr:(sum_times _ _ _ _ _ pg qg)
  | (_, add ?p ?q) =>
      let fp := distributed f p in let fq := distributed f q in constr:(times_sum _ _ _ _ _ fp fq)
  | (?r · const 1, ?s · ?n) => constr:(number_times_term r s n)
  | (?r · ?m, ?s · const 1) => constr:(term_times_number r s m)
  | (?r · ?m, ?s · ?n) => constr:(term_times_term r s m n)
  end.

(** t as a sum of terms r · monomial. *)
Ltac expanded t :=
  lazymatch t with
  | @add ?calculus ?f ?g => on_both expanded (@add calculus) f g
  | @mul ?calculus ?f ?g =>
      let factors := on_both expanded (@mul calculus) f g in
      lazymatch right_side factors with
      | mul ?p ?q => let product := distributed p q in constr:(eq_trans factors product)
      end
  | const ?r => constr:(number_as_term r)
  | _ => constr:(field_as_term t)
  end.

(** P_N of an expanded term. *)
Ltac projected t :=
  lazymatch t with
  | add ?f ?g => let Pf := projected f in let Pg := projected g in constr:(project_sum _ _ _ _ Pf Pg)
  | ?r · ?f => let Pf := projected f in constr:(project_multiple r _ _ Pf)
  | Λ ?f => constr:(P_N_Λ f)
  | dx (Λ ?f) => constr:(project_dx_Λ f)
  | P_N ?f => constr:(P_N_twice f)
  | _ => constr:(eq_refl (P_N t))
  end.

(** t with each P_N moved onto monomials. *)
Ltac linearised t :=
  lazymatch t with
  | @add ?calculus ?f ?g => on_both linearised (@add calculus) f g
  | @mul ?calculus ?f ?g => on_both linearised (@mul calculus) f g
  | P_N ?f =>
      let inner := expanded f in let terms := right_side inner in
      let outer := projected terms in constr:(eq_trans (f_equal P_N inner) outer)
  | _ => constr:(eq_refl t)
  end.

Ltac followed_by first transform :=
  let t := right_side first in let second := transform t in constr:(eq_trans first second).

Ltac normalised t :=
  let plain := differentiated t in
  lazymatch t with
  | context [P_N _] => let linear := followed_by plain linearised in followed_by linear differentiated
  | _ => plain
  end.

(** The integral of an expanded term, without each P_N that stands against a field of S_N. *)
Ltac unprojected t :=
  match t with
  | add ?f ?g =>
      let f' := unprojected f in let g' := unprojected g in constr:(integrate_sum _ _ _ _ f' g')
  | ?r · ?f => let f' := unprojected f in constr:(integrate_multiple r _ _ f')
  | mul ?f (P_N ?g) => constr:(drop_P_N f g ltac:(in_galerkin_space))
  | mul (P_N ?g) ?f => constr:(drop_P_N_left f g ltac:(in_galerkin_space))
  | _ => constr:(eq_refl (integral t))
  end.
