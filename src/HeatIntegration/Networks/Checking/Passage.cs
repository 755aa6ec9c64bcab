using HeatIntegration.Domain;

namespace HeatIntegration.Networks.Checking;

/// <summary>A branch of a stream on its way through an exchanger.</summary>
/// <param name="Stream">The whole stream, or a utility at the flow that its load sets.</param>
/// <param name="Inlet">Where on the stream's curve the branch enters: the heat, in kW, that the whole stream would have exchanged by then.</param>
/// <param name="Share">The branch's share of the whole flow.</param>
internal readonly record struct Passage(Stream Stream, double Inlet, double Share)
{
    /// <summary>A straight sloping stream may go past its target on one branch. What any other does past the end of its curve is unknown.</summary>
    public bool HasEnd => Stream.Segments.Length > 1 || Stream.Supply == Stream.Target;

    /// <summary>The load, in kW, that takes the branch to the end of the curve.</summary>
    public double LoadToEnd => (Stream.Duty - Inlet) * Share;

    public double TemperatureAfter(double load) => Stream.TemperatureAfter(Inlet + (load / Share));

    public bool PassesEnd(double load) => HasEnd && load - LoadToEnd > Tolerance.Balance * Stream.Duty * Share;

    /// <summary>The part of a load that the branch exchanges while it is above a temperature.</summary>
    public double LoadAbove(double temperature, double load)
    {
        List<double> places = [0];
        AddKinks(load, places);
        places.Add(load);
        double above = 0;
        for (int zone = 1; zone < places.Count; zone++)
        {
            (double first, double second) = (TemperatureAfter(places[zone - 1]), TemperatureAfter(places[zone]));
            (double low, double high) = (Math.Min(first, second), Math.Max(first, second));
            above += (places[zone] - places[zone - 1]) * (temperature >= high ? 0 : temperature <= low ? 1 : (high - temperature) / (high - low));
        }

        return above;
    }

    /// <summary>The part that is not bypassed.</summary>
    public Passage Through(double fraction) => this with { Share = Share * fraction };

    /// <summary>Adds the loads, short of this one, at which the branch reaches a kink.</summary>
    public void AddKinks(double load, List<double> kinks)
    {
        double heat = 0;
        for (int piece = 0; piece < Stream.Segments.Length - 1; piece++)
        {
            heat += Stream.Segments[piece].Duty;
            double kink = (heat - Inlet) * Share;
            if (kink > 0 && kink < load)
            {
                kinks.Add(kink);
            }
        }
    }

    /// <summary>Whether it condenses or boils for more than a rounding error of the load.</summary>
    public bool ChangesPhase(double load)
    {
        (double start, double temperature, double outlet) = (0, Stream.Supply, Inlet + (load / Share));
        foreach (Segment piece in Stream.Segments)
        {
            double overlap = Math.Min(outlet, start + piece.Duty) - Math.Max(Inlet, start);
            if (piece.Target == temperature && overlap > Math.Min(Tolerance.Rounding * Stream.Duty, (outlet - Inlet) / 2))
            {
                return true;
            }

            (start, temperature) = (start + piece.Duty, piece.Target);
        }

        return false;
    }
}
