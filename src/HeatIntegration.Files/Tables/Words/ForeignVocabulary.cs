namespace HeatIntegration.Files.Tables.Words;

/// <summary>The usual headings in German, French, Spanish and Portuguese, in the form that <see cref="Vocabulary"/> matches.</summary>
internal static class ForeignVocabulary
{
    public const string In = "ein(tritts?|gangs?|lass|lauf)?|anfangs?|vorlauf|zulauf|versorgungs?|quell"
        + "|entree|initiale|depart|alimentation|entrada|ent|inicial|ini|suministro|alimentac(ion|ao)|orige[nm]|fornecimento|suprimento";

    public const string Out = "aus(tritts?|gangs?|lass|lauf)?|ziel|soll|ende|rue?cklauf|ablauf"
        + "|sortie|finale|fin|cible|objectif|arrivee|retour|salida|sal|saida|objetivo|alvo|meta|destino|retorno";

    /// <summary>What may join two words.</summary>
    public const string Of = "(d|d[eaou]|del|dela|a|al|ala|en|enla|n[ao]|am)?";

    public const string HeatCapacity = $"{Warme}kapazitae?t|capacite{Thermique}|capacidade?{Termica}";

    private const string Warme = "wae?rme";
    private const string Thermique = "(thermique|calorifique)";
    private const string Termica = "(termic[ao]|calorific[ao]|calorica)";
    private const string Flujo = "(debit|flujo|caudal|gasto|vazao|fluxo)";
    private const string Stream = "((stoff|prozess)?stro(m|e?me)|flux|courants?|corrientes?|correntes?)";

    public static readonly (Field Field, int Rank, string Pattern)[] Headings =
    [
        (Field.SpecificHeat, 0, $"(spez(ifische)?{Warme}(kapazitae?t)?|(chaleur|capacite{Thermique})(specifique|massique))(cp|c)?"),
        (Field.SpecificHeat, 0, $"(calor|capacidade?{Termica})(especific[ao]|esp|mass?ica)(cp|c)?"),
        (Field.Flow, 0, $"(({Warme})?kapazitae?ts(strom|fluss|rate)|wasserwert|debit({Thermique}|capacitif))(m?cp|c|w)?"),
        (Field.Flow, 0, $"(({Flujo}|ta[sx]a){Of})?({HeatCapacity})({Of}{Flujo})?([mf]?cp|c)?|{Flujo}{Of}capaci(te|dade?)"),
        (Field.MassFlow, 0, $"(massen?(strom|fluss|durchsatz|durchfluss)|{Flujo}{Of}(massique|masse|mass?ic[ao]|mass?a))m?"),
        (Field.MassFlow, 1, $"{Flujo}|durchsatz|durchfluss|menge(nstrom)?"),
        (Field.LatentHeat, 0,
            $"(verdampfungs|kondensations|latente?)({Warme}|enthalpie)|(chaleur|calor)(latente|devapori[sz]a(tion|cion|cao))"),
        (Field.Duty, 0, $"(({Warme}|thermische)?leistung|{Warme}(strom|last|bedarf|menge)|enthalpie(strom|differenz|ae?nderung)?)q?"),
        (Field.Duty, 0, $"((puissance|potencia)({Thermique}|{Termica})?|(charge|flux|carga|flujo|fluxo)({Thermique}|{Termica}))q?"),
        (Field.Duty, 0, "(flux|flujo|fluxo|carga|ta[sx]a)de(chaleur|calor)|((variation|variacion|variacao|cambio)de?)?enth?alpi[ae]"),
        (Field.Duty, Vocabulary.Weak, $"{Warme}|chaleur|calor|carga"),
        (Field.Film, 0,
            $"({Warme}ue?bergangs(koeffizient|zahl)|coefficient{Of}(echange|transfert|film|convection)(thermique|dechaleur)?)h?"),
        (Field.Film, 0, $"coef(iciente)?{Of}(pelicula|filme|convec(cion|cao)|transferencia(decalor)?|trocatermica)h?"),
        (Field.Price, 0, "(energie)?(preis|kosten)|prix|couts?|tarifa?|precio|preco|cost[eo]s?|custos?"),
        (Field.Period, 0, "(betriebs|last)(fall|zustand|punkt|weise|art)|fall|zeitraum|jahreszeit|s?[cz]enario|escenario|saison|periode"),
        (Field.Period, 0, "periodo|temporada|(cas|caso|modo|mode|regime)(de(fonctionnement|marche|operacion|operacao))?"),
        (Field.Duration, 0, "(betriebs)?(dauer|stunden)|duree|duracion|duracao|(heures|horas)(de(fonctionnement|operacion|operacao))?"),
        (Field.Start, 0, "(start|anfangs)zeit|beginn|(heure|temps|hora|tiempo|tempo)(de)?(debut|inicio|inicial)"),
        (Field.End, 0, "endzeit|(heure|temps|hora|tiempo|tempo)(de)?(fi[nm]|final|termino)"),
        (Field.Included, 0, "aktiv|berue?cksichtig(t|en)|actif|inclu(s|re|ir|ido)|ac?tiv[oa]"),
        (Field.Type, 0, $"(strom)?(typ|art)|(type|tipo)de{Stream}|tipo|nature|heisskalt|chaudfroid|(calie|que)ntefri[ao]"),
        (Field.UtilityName, 0, "betriebsmittel|hilfs(stoff|energie|medium)|utilites?|utilidad(es?)?|servicios?auxiliar(es)?"),
        (Field.Name, 0, $"(strom)?bezeichnung|stromname|(nom|nombre|nome)({Of}{Stream})?|designation|denominacion"),
        (Field.Name, 1, Stream),
        (Field.Name, Vocabulary.Weak + 1, "beschreibung|medium|fluide|fluido|descripcion|descricao|servicio"),
        (Field.Name, Vocabulary.Weak + 2, "(strom)?(nummer|nr)|numero"),
        (Field.Note, 0, "(bemerkung|anmerkung)(en)?|kommentar|remarques?|commentaires?|notas?|comentarios?|observa(ciones|coes)"),
    ];
}
