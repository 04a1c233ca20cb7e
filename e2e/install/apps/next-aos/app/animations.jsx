'use client';

import AOS from 'aos';
import 'aos/dist/aos.css';
import { useEffect } from 'react';

export function Animations() {
  useEffect(() => {
    AOS.init({ once: true, duration: 600, easing: 'ease-out-sine' });
  }, []);
  return null;
}
