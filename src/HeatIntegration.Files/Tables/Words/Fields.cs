namespace HeatIntegration.Files.Tables.Words;

/// <summary>What is known of each field.</summary>
internal static class Fields
{
    public static bool IsNumeric(this Field field) => field >= Field.Supply;

    public static bool IsTemperature(this Field field) => field is >= Field.Supply and <= Field.Temperature;

    /// <summary>Whether it is read on a scale of temperature, and not as a difference.</summary>
    public static bool HasScale(this Field field) => field.IsTemperature() || field == Field.TemperatureLimit;

    /// <summary>Whether it is a count or a share, which needs no unit.</summary>
    public static bool IsPlain(this Field field) => field is Field.MaxBranches or Field.Trim;

    public static bool IsAmount(this Field field) => field is >= Field.Flow and <= Field.Duty;

    /// <summary>Whether it is one of the figures that make a row a stream.</summary>
    public static bool IsCore(this Field field) => field.IsTemperature() || field.IsAmount();

    public static bool Accepts(this Field field, Quantity quantity) => quantity switch
    {
        Quantity.Temperature => field.HasScale() || field is Field.Contribution or Field.MinApproach,
        Quantity.HeatCapacityFlow => field == Field.Flow,
        Quantity.MassFlow => field == Field.MassFlow,
        Quantity.SpecificHeat => field == Field.SpecificHeat,
        Quantity.SpecificEnergy => field == Field.LatentHeat,
        Quantity.Power => field is Field.Duty or Field.Capacity or Field.RequiredLoad,
        Quantity.Fouling => field == Field.Fouling,
        Quantity.Emissions => field == Field.Emissions,
        Quantity.FilmCoefficient => field == Field.Film,
        Quantity.AnnualPrice or Quantity.EnergyPrice => field == Field.Price,
        Quantity.Time => field is Field.Duration or Field.Start or Field.End,
        Quantity.Share => field is Field.Duration or Field.Trim,
        _ => false,
    };

    /// <summary>"Cp", "H" and "flow" each mean several things, and the unit tells which.</summary>
    public static Field SettledBy(this Field field, Quantity quantity) => (field, quantity) switch
    {
        (Field.Flow or Field.MassFlow or Field.SpecificHeat, Quantity.HeatCapacityFlow) => Field.Flow,
        (Field.Flow or Field.Duty, Quantity.SpecificHeat) => Field.SpecificHeat,
        (Field.Duty, Quantity.HeatCapacityFlow) => Field.Flow,
        (Field.Duty or Field.Film, Quantity.SpecificEnergy) => Field.LatentHeat,
        (Field.Duty, Quantity.FilmCoefficient) => Field.Film,
        (Field.Film or Field.MassFlow or Field.LatentHeat, Quantity.Power) => Field.Duty,
        (Field.Supply, Quantity.Time) => Field.Start,
        (Field.Target, Quantity.Time) => Field.End,
        (Field.Period, Quantity.Time) => Field.Duration,
        _ => field,
    };

    /// <summary>Its name in a message, and the unit that is assumed where none is given.</summary>
    public static (string Name, string Unit) Wording(this Field field) => field switch
    {
        Field.Supply => ("supply temperature", "C"),
        Field.Target => ("target temperature", "C"),
        Field.TargetLow => ("lowest target", "C"),
        Field.TargetHigh => ("highest target", "C"),
        Field.Temperature => ("temperature", "C"),
        Field.Flow => ("heat capacity flow", "kW/K"),
        Field.MassFlow => ("mass flow", "kg/s"),
        Field.SpecificHeat => ("specific heat", "kJ/(kg K)"),
        Field.LatentHeat => ("latent heat", "kJ/kg"),
        Field.Duty => ("duty", "kW"),
        Field.Film => ("film coefficient", "kW/(m2 K)"),
        Field.Contribution => ("approach contribution", "K"),
        Field.Price => ("price", "$/(kW year)"),
        Field.Duration => ("duration", "h"),
        Field.MinApproach => ("minimum approach", "K"),
        Field.Fouling => ("fouling", "m2 K/kW"),
        Field.Capacity => ("capacity", "kW"),
        Field.Emissions => ("emission factor", "kg/MWh"),
        Field.MaxBranches => ("most branches", ""),
        Field.Trim => ("trim", "%"),
        Field.TemperatureLimit => ("temperature limit", "C"),
        Field.RequiredLoad => ("required load", "kW"),
        Field.UtilityName => ("utility name", ""),
        _ => (field.ToString().ToLowerInvariant(), ""),
    };
}
