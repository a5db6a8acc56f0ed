(** The smooth functions on the torus obey the laws, with the true ∂ₓ, Λ, P_N and integral.
    They depend on x alone. Families.v adds the time and the state. *)
From Wavecheck Require Export Smoothing Fourier Calculus.

Section Torus.
  Context {L : R} (L_positive : 0 < L) (N : nat).

  Definition in_space_alone (k : direction) (f : periodic L) : periodic L :=
    match k with Space => slope f | _ => constant 0 end.

  Lemma smoothed_zero : constant 0 = smoothed L_positive (constant 0).
  Proof. symmetry. apply (helmholtz_unique L_positive). rewrite smoothed_solves. on_graphs. ring. Qed.

  Definition torus : Calculus.
  Proof.
    refine {|
      field := periodic L; point := R; value := fun x f => f x;
      add := sum_of; mul := product_of; const := constant;
      derivative := in_space_alone; Λ := smoothed L_positive; P_N := projection L_positive N;
      integral := area;
      same_values := same_graph;
      Λ_inverts := smoothed_solves L_positive; helmholtz_kernel := helmholtz_unique L_positive;
      P_N_add := projection_add L_positive N; P_N_scale := projection_scale L_positive N;
      integral_add := area_add; integral_scale := area_scale; integral_dx := area_slope
    |}; try reflexivity.
    - abstract (intros [] f g; simpl; try apply slope_add; on_graphs; ring).
    - abstract (intros [] f g; simpl; try apply slope_mul; on_graphs; ring).
    - abstract (intros [] r; simpl; auto using slope_constant).
    - abstract (intros [] [] f; simpl; now rewrite ?slope_constant).
    - abstract (intros [] f; simpl; try apply smoothed_zero;
        apply commutes_with_smoothing; auto using slope_add, slope_scale).
    - abstract (intros; now apply projection_twice).
    - abstract (intros f g; exact (eq_trans (projection_symmetric _ N f g) (inner_symmetric _ _))).
    - abstract (intros [] f; simpl; auto using slope_projection, eq_sym, projection_zero).
    - abstract (apply commutes_with_smoothing; auto using projection_add, projection_scale, slope_projection).
  Defined.
End Torus.
