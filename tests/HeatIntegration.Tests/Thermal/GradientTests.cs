using HeatIntegration.Thermal;
using static HeatIntegration.Tests.Thermal.RandomExchanges;

namespace HeatIntegration.Tests.Thermal;

/// <summary>Every gradient of the exchanger model, against central differences.</summary>
public class GradientTests
{
    private const int Cases = 500;

    [Test]
    public void That_of_the_area()
    {
        foreach ((Exchange exchange, double load) in Take(Cases))
        {
            Area.Needed(exchange, load, out Gradient gradient);
            Agrees(gradient, exchange, load, (at, heat) => Area.Needed(at, heat));
        }
    }

    [Test]
    public void That_of_the_area_in_shells([Range(1, 4)] int shells)
    {
        var workable =
            Take(Cases).Where(made => ShellCorrection.Of(Terminals.Of(made.Exchange, made.Load), shells) is > 0.5 and < 1).ToList();
        Assert.That(workable, Has.Count.GreaterThan(Cases / 3));
        foreach ((Exchange exchange, double load) in workable)
        {
            Area.Needed(exchange.InShells(shells), load, out Gradient gradient);
            Agrees(gradient, exchange, load, (at, heat) => Area.Needed(at.InShells(shells), heat));
        }
    }

    [Test]
    public void That_of_the_load_which_an_area_passes()
    {
        foreach ((Exchange exchange, double load) in Take(Cases))
        {
            double area = Area.Needed(exchange, load);
            Limit limit = Area.LimitOf(exchange, area, 0.9 * load, out double loadPerArea);
            double step = 1e-6 * area;
            double gained = Area.LoadThrough(exchange, area + step, load) - Area.LoadThrough(exchange, area - step, load);

            Assert.That(limit.Slack, Is.EqualTo(0.1 * load).Within(1e-8 * load));
            Assert.That(loadPerArea, Is.EqualTo(gained / (2 * step)).Within(0.01).Percent);
            Agrees(limit.Gradient, exchange, load, (at, heat) => heat - Area.LoadThrough(at, area, load));
        }
    }

    [Test]
    public void Those_of_the_approaches_and_the_ends_of_curves()
    {
        foreach ((Exchange exchange, double load) in Take(Cases))
        {
            foreach ((int index, Limit limit) in LimitsOf(exchange, load).Index())
            {
                Agrees(limit.Gradient, exchange, load, (at, heat) => -LimitsOf(at, heat)[index].Slack);
            }
        }
    }

    [Test]
    public void The_limits_run_out_at_the_capacity()
    {
        int binding = 0;
        foreach ((Exchange exchange, _) in Take(Cases).Where(made => Approach.Capacity(made.Exchange) < 1e6))
        {
            List<Limit> limits = LimitsOf(exchange, Approach.Capacity(exchange));
            Assert.That(limits.Where(limit => limit.Cause == LimitCause.Approach).Min(limit => limit.Slack), Is.Zero.Within(1e-4));
            binding++;
        }

        Assert.That(binding, Is.GreaterThan(Cases / 2));
    }

    private static List<Limit> LimitsOf(Exchange exchange, double load)
    {
        List<Limit> limits = [];
        foreach ((Branch own, Branch other) in new[] { (exchange.Hot, exchange.Cold), (exchange.Cold, exchange.Hot) })
        {
            Approach.AddInletLimit(own, other, load, limits);
            Approach.AddKinkLimits(own, other, load, limits);
            limits.Add(Limit.AtEndOf(own, own.Curve.Duty, load));
        }

        return limits;
    }

    private static void Agrees(Gradient gradient, Exchange exchange, double load, Func<Exchange, double, double> quantity)
    {
        foreach (Gradient step in Steps(exchange))
        {
            (Exchange ahead, double loadAhead) = Moved(exchange, load, step);
            (Exchange behind, double loadBehind) = Moved(exchange, load, -1 * step);
            double change = (quantity(ahead, loadAhead) - quantity(behind, loadBehind)) / 2;
            Assert.That(Dot(gradient, step), Is.EqualTo(change).Within(1e-10 + (1e-4 * Math.Abs(change))), $"{step} at {load} kW");
        }
    }
}
