export default function Pricing() {
  return (
    <section>
      <div id="free" data-aos="fade-up">
        Free
      </div>
      <div id="paid" data-aos="zoom-y-out">
        Paid
      </div>
    </section>
  );
}
