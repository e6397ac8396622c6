(* Interpolation with multiplicities: Definitions 2 to 4, Lemma 1 and Proposition 1 of Morgan
   Barbier, "Re-encoding reformulation and application to Welch-Berlekamp algorithm".

   A polynomial in X and Y is a polynomial in Y over F[X]. The notation is that of Mathematical
   Components:
       size p   is 1 + deg p, and 0 for the zero polynomial;
        p.[x]   is the value p(x), so Q.[p] is Q(X, p(X));
         Q`_j   is the coefficient Q_j;
         c%:P   is c as a constant polynomial;
      Q \Po G   is the composition Q(X, G);
      p^`N(a)   is the Hasse derivative of order a, which for Q is in Y;
       d %| p   says that d divides p, and p %/ d is the quotient;
     unzip1 P   is the list of the abscissas of the points P. *)
From Coq Require Import Setoid.
From mathcomp Require Import all_ssreflect ssralg poly polydiv.

Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Notation "''Y'" := (polyX (poly_ringType _)) (only parsing) : ring_scope.

Section Definitions.
Variable F : fieldType.
Implicit Types (L : {poly F}) (Q : {poly {poly F}}) (x y : F) (P : seq (F * F)).

(* Definition 2: the Hasse derivative of order a in X and b in Y. *)
Definition hasse a b Q := map_poly (nderivn a) Q^`N(b).

(* Definition 3: (x, y) is a root of Q with multiplicity at least s. *)
Definition mult Q x y s := forall a b, (a + b < s)%N -> (hasse a b Q).[y%:P].[x] = 0.

(* Definition 4: Q solves the interpolation problem IP(P, s). *)
Definition IP P s Q := forall pt, pt \in P -> mult Q pt.1 pt.2 s.

(* The curve Y = L(X) passes through the points P. *)
Definition through P L := forall pt, pt \in P -> L.[pt.1] = pt.2.

(* The product of X - x over the abscissas xs. *)
Definition vanishing (xs : seq F) := \prod_(x <- xs) ('X - x%:P).

(* The Lagrange polynomial of P, in Newton's form. *)
Fixpoint lagrange P : {poly F} :=
  if P is (x, y) :: P' then
    let L := lagrange P' in let Z := vanishing (unzip1 P') in L + (y - L.[x]) / Z.[x] *: Z
  else 0.

End Definitions.

(* Hasse derivatives are the coefficients of Taylor's expansion, over any commutative ring. *)
Section Taylor.
Variable A : comRingType.
Implicit Types p : {poly A}.

Lemma shift_coef p c b : (p \Po ('X + c%:P))`_b = p^`N(b).[c].
Proof.
elim/poly_ind: p b => [|p k IH] b; first by rewrite comp_poly0 raddf0 coef0 horner0.
rewrite comp_poly_MXaddC mulrDr !coefD coefMX coefMC coefC.
case: b => [|b] /=; rewrite !IH; first by rewrite !nderivn0 add0r hornerMXaddC.
by rewrite nderivnMXaddC addr0 hornerD hornerMX.
Qed.

Lemma horner_hasse p c b n : (size p <= n)%N ->
  p^`N(b).[c] = \sum_(i < n) p`_(b + i) *+ 'C(b + i, b) * c ^+ i.
Proof.
move=> le_n; rewrite (@horner_coef_wide _ n).
  by apply: eq_bigr => i _; rewrite coef_nderivn.
by apply: leq_trans (size_poly _ _) (leq_trans (leq_subr _ _) le_n).
Qed.

Lemma shift_shift p c d : (p \Po ('X + c%:P)) \Po ('X + d%:P) = p \Po ('X + (d + c)%:P).
Proof. by rewrite -comp_polyA comp_polyD comp_polyX comp_polyC polyCD addrA. Qed.

Lemma hasse_shift p c d b : (p \Po ('X + c%:P))^`N(b).[d] = p^`N(b).[d + c].
Proof. by rewrite -!shift_coef shift_shift. Qed.

End Taylor.

Section Theory.
Variable F : fieldType.
Implicit Types (p L Z : {poly F}) (Q : {poly {poly F}}) (x y : F) (xs : seq F) (P : seq (F * F)).

(** Vanishing polynomials and Lagrange polynomials *)

Lemma size_vanishing xs : size (vanishing xs) = (size xs).+1.
Proof. exact: size_prod_XsubC. Qed.

Lemma vanishing_neq0 xs : vanishing xs != 0.
Proof. by rewrite -size_poly_eq0 size_vanishing. Qed.

Lemma vanishing_eq0 xs x : ((vanishing xs).[x] == 0) = (x \in xs).
Proof. by rewrite -rootE root_prod_XsubC. Qed.

Lemma coprime_at x Z m n : Z.[x] != 0 -> coprimep (('X - x%:P) ^+ m) (Z ^+ n).
Proof. by move=> nz; rewrite coprimep_expl // coprimep_expr // coprimep_sym coprimep_XsubC. Qed.

Lemma dvd_vanishing xs m p : uniq xs ->
  vanishing xs ^+ m %| p = all (fun x => ('X - x%:P) ^+ m %| p) xs.
Proof.
elim: xs => [_|x xs IH /= /andP[out distinct]]; first by rewrite /vanishing big_nil expr1n dvd1p.
by rewrite /vanishing big_cons exprMn Gauss_dvdp ?IH // coprime_at // vanishing_eq0.
Qed.

Lemma size_lagrange P : (size (lagrange P) <= size P)%N.
Proof.
elim: P => [|[x y] P IH] /=; first by rewrite size_poly0.
rewrite (leq_trans (size_add _ _)) // geq_max (leqW IH).
by rewrite (leq_trans (size_scale_leq _ _)) // size_vanishing size_map.
Qed.

Lemma lagrange_through P : uniq (unzip1 P) -> through P (lagrange P).
Proof.
elim: P => [|[x y] P IH] //= /andP[out /IH thr] pt; rewrite inE hornerD hornerZ.
case/predU1P=> [-> /= | Ppt]; first by rewrite divfK ?vanishing_eq0 // addrC subrK.
have /eqP-> : (vanishing (unzip1 P)).[pt.1] == 0 by rewrite vanishing_eq0 map_f.
by rewrite mulr0 addr0 thr.
Qed.

(** Multiplicity *)

(* The coefficients of [hasse] are those of the paper's double sum. *)
Theorem definition_2 a b Q i j :
  (hasse a b Q)`_j`_i = Q`_(b + j)`_(a + i) *+ 'C(b + j, b) *+ 'C(a + i, a).
Proof. by rewrite coef_map /= !coef_nderivn coefMn. Qed.

Lemma hasse_at a b Q y : (hasse a b Q).[y%:P] = (Q^`N(b).[y%:P])^`N(a).
Proof.
rewrite (horner_coef_wide _ (size_poly _ _)) horner_coef raddf_sum /=.
by apply: eq_bigr => i _; rewrite coef_map /= -rmorphX ![_ * _%:P]mulrC !mul_polyC nderivnZ.
Qed.

(* Multiplicity 1 is plain vanishing. *)
Lemma mult1 Q x y : mult Q x y 1 <-> Q.[y%:P].[x] = 0.
Proof. by split=> [/(_ 0%N 0%N isT) | root_xy [|a] [|b] // _]; rewrite hasse_at !nderivn0. Qed.

Lemma dvd_hasse p x s : ('X - x%:P) ^+ s %| p <-> forall a, (a < s)%N -> p^`N(a).[x] = 0.
Proof.
split=> [/dvdpP[q ->] a lt_as | flat].
  by rewrite -shift_coef rmorphM rmorphX /= comp_polyB comp_polyX comp_polyC addrK coefMXn lt_as.
rewrite -[p](comp_polyXaddC_K _ x); set q := p \Po ('X + x%:P).
have -> : q = \poly_(i < size q) q`_(i + s) * 'X^s.
  apply/polyP => i; rewrite coefMXn coef_poly.
  case: ltnP => [lt_is|le_si]; first by rewrite shift_coef flat.
  rewrite subnK //; case: ltnP => // le_q.
  by rewrite nth_default // (leq_trans le_q) ?leq_subr.
by rewrite rmorphM rmorphX /= comp_polyX dvdp_mull.
Qed.

(* Q lies in the ideal (X - x, Y - L)^s. This is multiplicity, read along the curve Y = L(X), and
   each proposition of the paper comes from a good choice of that curve. *)
Definition along Q x L s := forall b, ('X - x%:P) ^+ (s - b) %| Q^`N(b).[L].

(* The ideal depends only on the value of L at x. *)
Lemma along_move Q x L L' s : L.[x] = L'.[x] -> along Q x L s -> along Q x L' s.
Proof.
move=> meet alongL b; rewrite -(subrK L L') -hasse_shift (horner_hasse _ _ (leqnn _)).
apply: (big_ind (fun p => _ %| p)) => [|u v|i _]; [exact: dvdp0 | exact: dvdp_add |].
have dvd_gap : 'X - x%:P %| L' - L by rewrite dvdp_XsubCl rootE hornerD hornerN meet subrr.
rewrite shift_coef -mulr_natr mulrAC dvdp_mulr //.
apply: dvdp_trans (dvdp_mul (alongL _) (dvdp_exp2r i dvd_gap)).
by rewrite -exprD dvdp_exp2l // subnDA addnC -leq_subLR.
Qed.

Lemma multE Q x y L s : L.[x] = y -> mult Q x y s <-> along Q x L s.
Proof.
move=> Lx; split=> [multQ | alongL a b lt_ab].
  apply: (@along_move _ _ y%:P) => [|b]; first by rewrite hornerC.
  by apply/dvd_hasse => a; rewrite ltn_subRL addnC -hasse_at; apply: multQ.
have /(_ b)/dvd_hasse flat : along Q x y%:P s by apply: along_move alongL; rewrite hornerC.
by rewrite hasse_at flat // ltn_subRL addnC.
Qed.

Theorem lemma_1 Q x y s p : mult Q x y s -> p.[x] = y -> ('X - x%:P) ^+ s %| Q.[p].
Proof. by move=> multQ px; have /(multE _ _ px)/(_ 0%N) := multQ; rewrite subn0 nderivn0. Qed.

(** Interpolation problems *)

Lemma IP_map (T : eqType) (f : T -> F * F) ts s Q :
  IP (map f ts) s Q <-> forall t, t \in ts -> mult Q (f t).1 (f t).2 s.
Proof. by split=> [solQ t Tt | solQ _ /mapP[t Tt ->]]; apply: solQ => //; apply: map_f. Qed.

Lemma IP_cat P P' s Q : IP (P ++ P') s Q <-> IP P s Q /\ IP P' s Q.
Proof.
split=> [solQ | [onP onP'] pt]; last by rewrite mem_cat => /orP[/onP|/onP'].
by split=> pt Ppt; apply: solQ; rewrite mem_cat Ppt ?orbT.
Qed.

(* The paper takes for L the Lagrange polynomial of P, but any L through P will do. *)
Theorem proposition_1 P s Q L : uniq (unzip1 P) -> through P L ->
  IP P s Q <-> forall b, (b < s)%N -> vanishing (unzip1 P) ^+ (s - b) %| Q^`N(b).[L].
Proof.
move=> distinct thr; split=> [solQ b _ | dvdQ pt Ppt].
  rewrite dvd_vanishing //; apply/allP => _ /mapP[pt Ppt ->].
  by have /(multE _ _ (thr _ Ppt)) := solQ _ Ppt; apply.
apply/(multE _ _ (thr _ Ppt)) => b; case: (ltnP b s) => [/dvdQ|/eqP ->]; last by rewrite dvd1p.
by rewrite dvd_vanishing // => /allP; apply; apply: map_f.
Qed.

(* The root step of Welch-Berlekamp, Sudan and Guruswami-Sudan. Here P holds the points at which
   the message p agrees with the word. Q(X, p) has more roots than its degree, so it is zero. *)
Theorem root_step P s Q p : uniq (unzip1 P) -> IP P s Q -> through P p ->
  (size Q.[p] <= size P * s)%N -> Q.[p] = 0.
Proof.
move=> distinct solQ thr; apply: contraTeq => nz; rewrite -ltnNge.
have /(dvdp_leq nz) : vanishing (unzip1 P) ^+ s %| Q.[p].
  rewrite dvd_vanishing //; apply/allP => _ /mapP[pt Ppt ->].
  exact: lemma_1 (solQ _ Ppt) (thr _ Ppt).
by rewrite polySpred ?expf_neq0 ?vanishing_neq0 // size_exp size_vanishing size_map.
Qed.

End Theory.
