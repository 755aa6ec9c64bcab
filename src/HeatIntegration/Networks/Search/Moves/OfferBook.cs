using System.Runtime.InteropServices;

namespace HeatIntegration.Networks.Search;

/// <summary>Every slot of a layout, with what it offers in one period.</summary>
internal sealed class OfferBook(Plant plant)
{
    private readonly List<(Slot Slot, Offer Offer)> offers = [];
    private readonly int[] laneStarts = new int[plant.Lanes.Length + 1];

    public ReadOnlySpan<(Slot Slot, Offer Offer)> All => CollectionsMarshal.AsSpan(offers);

    public ReadOnlySpan<(Slot Slot, Offer Offer)> On(int lane) => All[laneStarts[lane]..laneStarts[lane + 1]];

    /// <summary>Those on the lanes that could match this one.</summary>
    public ReadOnlySpan<(Slot Slot, Offer Offer)> Facing(int lane) => plant.Lanes[lane].IsHot ? All[laneStarts[plant.HotLanes]..] : All[..laneStarts[plant.HotLanes]];

    public void Fill(Operation operation)
    {
        offers.Clear();
        Layout layout = operation.Layout;
        for (int lane = 0; lane < layout.Lanes; laneStarts[++lane] = offers.Count)
        {
            if (operation.CurveOf(lane).Duty == 0)
            {
                continue;
            }

            Enter(operation, new(lane));
            foreach (int side in layout.IsPiped(lane) ? layout.SidesOn(lane) : [])
            {
                ref readonly Place place = ref layout[side];
                if (place.Link == Link.NewSection)
                {
                    Enter(operation, new(lane, side, Joint.SectionBefore));
                    Enter(operation, new(lane, side, Joint.Beside), plant.Lanes[lane].MostBranches > 1);
                }

                Enter(operation, new(lane, side, Joint.Before), place.IsSplit);
                Enter(operation, new(lane, side, Joint.After), place.IsSplit && place.Position == place.BranchEnd - 1);
            }
        }
    }

    private void Enter(Operation operation, Slot slot, bool exists = true)
    {
        if (exists)
        {
            offers.Add((slot, Offer.At(operation, slot)));
        }
    }
}
