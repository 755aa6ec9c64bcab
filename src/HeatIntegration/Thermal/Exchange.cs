using HeatIntegration.Domain;

namespace HeatIntegration.Thermal;

/// <summary>The two branches that meet in an exchanger.</summary>
/// <remarks><see cref="Approach"/> gives the load that they allow, and <see cref="Area"/> the area that a load needs.</remarks>
internal readonly record struct Exchange(Branch Hot, Branch Cold)
{
    public Construction Built { get; init; }

    /// <summary>Whether both flow, and each is of the kind that its side needs.</summary>
    public bool IsPossible => Hot.Curve is { Duty: > 0, IsHot: true } && Cold.Curve is { Duty: > 0, IsHot: false };

    /// <summary>The least temperature difference allowed, in kelvin.</summary>
    public double LeastDifference => Hot.Curve.Contribution + Cold.Curve.Contribution;

    /// <summary>1 / U, in m2 K/kW.</summary>
    public double Resistance => Built.Resistance > 0 ? Built.Resistance : Hot.Curve.Resistance + Cold.Curve.Resistance;

    /// <summary>The kelvin to spare at the smallest load. Below zero the exchanger must stay idle.</summary>
    public double Headroom => Hot.Level + Cold.Level - Hot.Curve.Glide - Cold.Curve.Glide;

    /// <summary>Whether it can work, if only once its loads upstream are eased.</summary>
    public bool IsOpen => IsPossible && Headroom >= -Tolerance.Plateau;

    /// <summary>Whether neither curve has a kink. At fixed shares, the loads at which it can work then form a convex set.</summary>
    public bool IsStraight => Hot.Curve.Pieces == 1 && Cold.Curve.Pieces == 1;

    /// <summary>The same inlets with these shares.</summary>
    public Exchange WithShares(double hot, double cold) => this with { Hot = Hot with { Share = hot }, Cold = Cold with { Share = cold } };

    /// <summary>The same branches in so many 1-2 shells.</summary>
    public Exchange InShells(int shells) => this with { Built = Built with { Shells = shells } };

    public Branch this[StreamKind side] => side == StreamKind.Hot ? Hot : Cold;

    /// <summary>Takes the two branches in either order.</summary>
    public static Exchange Between(in Branch one, in Branch other) => one.Curve.IsHot ? new(one, other) : new(other, one);
}
