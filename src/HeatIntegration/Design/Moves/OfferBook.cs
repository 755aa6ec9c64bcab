using System.Runtime.InteropServices;
using HeatIntegration.Design.Model;
using HeatIntegration.Networks.Pipework;
using HeatIntegration.Operation;

namespace HeatIntegration.Design.Moves;

/// <summary>Every slot of a piping, with what it offers in one period.</summary>
internal sealed class OfferBook(DesignProblem problem)
{
    private readonly List<(Slot Slot, Offer Offer)> offers = [];
    private readonly int[] starts = new int[problem.Streams.Length + 1];

    public ReadOnlySpan<(Slot Slot, Offer Offer)> All => CollectionsMarshal.AsSpan(offers);

    public ReadOnlySpan<(Slot Slot, Offer Offer)> On(int stream) => All[starts[stream]..starts[stream + 1]];

    /// <summary>Those on the streams that could match this one.</summary>
    public ReadOnlySpan<(Slot Slot, Offer Offer)> Facing(int stream) =>
        problem.Streams[stream].IsHot ? All[starts[problem.HotStreams]..] : All[..starts[problem.HotStreams]];

    public void Fill(EditablePiping piping, OperatingPoint point)
    {
        offers.Clear();
        for (int stream = 0; stream < piping.Streams; stream++)
        {
            if (point.CurveOf(stream).Duty > 0)
            {
                FillStream(piping, point, stream);
            }

            starts[stream + 1] = offers.Count;
        }
    }

    private void FillStream(EditablePiping piping, OperatingPoint point, int stream)
    {
        void Enter(Slot slot, bool exists)
        {
            if (exists)
            {
                offers.Add((slot, Offer.At(piping, point, slot)));
            }
        }

        Enter(Slot.EndOf(stream), true);
        foreach (Side side in piping[stream].IsPiped ? piping.SidesOn(stream) : [])
        {
            Seat seat = piping[side];
            bool startsSection = piping.PlaceOf(side).Link == Link.NewSection;
            Enter(new(stream, side, Joint.SectionBefore), startsSection);
            Enter(new(stream, side, Joint.Beside), startsSection && problem.Streams[stream].MostBranches > 1);
            Enter(new(stream, side, Joint.Before), seat.IsSplit);
            Enter(new(stream, side, Joint.After), seat.IsSplit && seat.Position == piping.RunOf(side).End - 1);
        }
    }
}
