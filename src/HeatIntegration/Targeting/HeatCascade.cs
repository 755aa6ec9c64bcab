using HeatIntegration.Intervals;

namespace HeatIntegration.Targeting;

/// <summary>Passes the heat of streams whose loads are all known down their intervals. It finds the pinches, and checks the LP's answer without the LP's rows.</summary>
internal sealed class HeatCascade
{
    private readonly ShiftedStream[] utilities;
    private readonly double[] processSurplus;
    private readonly double lowestResidual;
    private readonly double lastResidual;

    public HeatCascade(ShiftedStream[] streams, double noise)
    {
        Grid = new IntervalGrid(streams);
        utilities = Array.FindAll(streams, stream => stream.IsUtility);
        double[] given = Grid.HeatOf(streams.Where(stream => stream.IsHot && !stream.IsUtility));
        double[] taken = Grid.HeatOf(streams.Where(stream => !stream.IsHot && !stream.IsUtility));
        double[] heating = Grid.HeatOf(utilities.Where(utility => utility.IsHot));
        double[] cooling = Grid.HeatOf(utilities.Where(utility => !utility.IsHot));
        processSurplus = new double[Grid.Count];

        // An empty stretch between two subnetworks goes with the lower one, so that one pinch parts them.
        (bool gives, bool takes) = (false, false);
        for (int interval = 0; interval < Grid.Count; interval++)
        {
            processSurplus[interval] = given[interval] - taken[interval];
            lastResidual += processSurplus[interval] + heating[interval] - cooling[interval];
            lowestResidual = Math.Min(lowestResidual, lastResidual);
            (gives, takes) = (gives || given[interval] + heating[interval] > 0, takes || taken[interval] + cooling[interval] > 0);
            if (gives && takes && lastResidual <= noise)
            {
                Pinches.Add(interval + 1);
                (gives, takes) = (false, false);
            }
        }

        if (Pinches.Count > 0 && !(gives && takes))
        {
            Pinches.RemoveAt(Pinches.Count - 1);
        }
    }

    public IntervalGrid Grid { get; }

    /// <summary>The boundaries that no heat crosses and that have heat on both sides, hottest first.</summary>
    public List<int> Pinches { get; } = [];

    /// <summary>The most heat, in kW, that runs upwards or is left over.</summary>
    public double Imbalance => Math.Max(-lowestResidual, Math.Abs(lastResidual));

    /// <summary>Whether this cascade may have let a hot utility serve a cold one, there being no pinch between them.</summary>
    public bool MixesUtilities => utilities.Any(hot => hot.IsHot && utilities.Any(cold =>
        !cold.IsHot && !Pinches.Any(boundary => boundary > Grid.Place(hot.Pieces[0]).Last && boundary <= Grid.Place(cold.Pieces[0]).First)));

    /// <summary>
    /// The load of each utility that lies within one subnetwork and has it to itself, from that subnetwork's heat alone.
    /// The LP's figure carries the rounding error of the whole period, which may swamp a tiny load.
    /// </summary>
    public IEnumerable<(string Utility, double Load)> ExactUtilityLoads()
    {
        PlacedPiece[] places = Array.ConvertAll(utilities, utility => Grid.Place(utility.Pieces[0]));
        for (int index = 0; index < utilities.Length; index++)
        {
            PlacedPiece own = places[index];
            int start = Pinches.LastOrDefault(boundary => boundary <= own.First, 0);
            int end = Pinches.FirstOrDefault(boundary => boundary > own.First, Grid.Count);
            if (own.Last < end && places.Count(place => place.First < end && place.Last >= start) == 1)
            {
                yield return (utilities[index].Name, Math.Abs(new ArraySegment<double>(processSurplus, start, end - start).Sum()));
            }
        }
    }
}
